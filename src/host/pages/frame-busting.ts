// A page in a frame can tell that `top` is not itself, and `top` cannot be redefined. So the usual
// ways of asking are rewritten to ask about `self`, which is what `modifyObstructiveCode` means.

const member = (name: string): string => String.raw`(?:\.${name}|\[['"]${name}['"]\])`;
const OUTER = '(?:top|parent)';
const OWN_WINDOW = String.raw`(?:window${member('self')}|self|window)`;
const OUTER_WINDOW = String.raw`(?:(?:window|self)${member(OUTER)}|${OUTER})`;
const EQUALS = String.raw`\s*[!=]==?\s*`;
const START = String.raw`(?<![\w$.])`;
const END = String.raw`(?![\w$.[])`;

const FRAME_CHECK = new RegExp(
  [
    `${START}${OWN_WINDOW}${EQUALS}${OUTER_WINDOW}${END}`,
    `${START}${OUTER_WINDOW}${EQUALS}${OWN_WINDOW}${END}`,
    String.raw`${START}(?:${OUTER}|window${member(OUTER)})${member('(?:location|frames)')}(?![\w$])`,
  ].join('|'),
  'g',
);

/** `parent.location` is as likely to be a local variable's, so only a comparison or a frame count is taken. */
const LOCAL_PARENT = /^parent(?:\.location|\[.location)/;

export function defuseFrameChecks(code: string): string {
  return code.replace(FRAME_CHECK, (check: string, offset: number) => {
    const after = code.slice(offset + check.length, offset + check.length + 12);
    if (LOCAL_PARENT.test(check) && !/^(?:\.href)?\s*[!=]?=/.test(after)) return check;
    return check.replace(/top|parent/, 'self');
  });
}
