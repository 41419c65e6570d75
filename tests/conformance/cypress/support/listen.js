export const KEY_EVENTS = 'keydown keypress beforeinput textInput input change keyup';

/** Returns a list that fills with the events of these types, or with what `describe` makes of each. */
export function listen(target, types, describe = (event) => event.type) {
  const heard = [];
  for (const type of types.split(' '))
    target.addEventListener(type, (event) => heard.push(describe(event)), true);
  return heard;
}
