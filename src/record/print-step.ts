import { printQuery, stringLiteral } from '../protocol/element-query.ts';
import type { Action, ClickAction, TypeAction } from '../protocol/recording.ts';

type KeyAction = Extract<Action, { type: 'key' }>;

const SEQUENCES = new Map(
  Object.entries({
    Enter: 'enter',
    Escape: 'esc',
    Backspace: 'backspace',
    Delete: 'del',
    Insert: 'insert',
    ArrowUp: 'upArrow',
    ArrowDown: 'downArrow',
    ArrowLeft: 'leftArrow',
    ArrowRight: 'rightArrow',
    Home: 'home',
    End: 'end',
    PageUp: 'pageUp',
    PageDown: 'pageDown',
  }),
);

/** Longer pasted text is not worth typing out. */
const LONGEST_TYPED_PASTE = 200;

const call = (subject: string, name: string, ...args: (string | number | false | undefined)[]): string =>
  `${subject}.${name}(${args.filter((each) => each !== undefined && each !== false).join(', ')})`;

function modifierOptions(modifiers: string[] = []): string[] {
  return modifiers.map((name) => `${name}Key: true`);
}

function printClick({ type, target, modifiers, at }: ClickAction): string {
  const options = modifierOptions(modifiers);
  return call(printQuery(target), type, at?.x, at?.y, options.length > 0 && `{ ${options.join(', ')} }`);
}

function printTyping(
  { target, text, replaces, filled, needsFill }: TypeAction,
  causesRequests: boolean,
): string {
  const field = printQuery(target);
  // Typed key by key, a pasted text would ask for each of its beginnings, which were never recorded.
  if (filled !== undefined && (needsFill || causesRequests || text.length > LONGEST_TYPED_PASTE)) {
    return call(field, 'fill', stringLiteral(filled));
  }
  const emptied = replaces ? call(field, 'clear') : field;
  if (text === '') return emptied;
  return call(
    emptied,
    'type',
    stringLiteral(text),
    text.includes('{') && '{ parseSpecialCharSequences: false }',
  );
}

function printKey({ target, key, modifiers, isInField }: KeyAction): string {
  const isCharacter = [...key].length === 1;
  const isPlain = modifiers.length === 0;
  const name = isCharacter ? key : SEQUENCES.get(key);
  if (isPlain && (key === 'Tab' || (name && !isInField)))
    return call('cy', 'press', stringLiteral(key === ' ' ? 'Space' : key));
  if (name === undefined || name === '}') {
    const options = [`key: ${stringLiteral(key)}`, ...modifierOptions(modifiers)];
    return call(
      printQuery(target),
      'trigger',
      "'keydown'",
      `{ eventConstructor: 'KeyboardEvent', ${options.join(', ')} }`,
    );
  }
  const keys = isPlain && isCharacter && key !== '{' ? key : `{${[...modifiers, name].join('+')}}`;
  return call(printQuery(target), 'type', stringLiteral(keys));
}

const list = (items: string[]): string => (items.length === 1 ? items[0]! : `[${items.join(', ')}]`);

export function pathOf(url: string): string {
  const { pathname, search, hash } = new URL(url);
  return pathname + search + hash;
}

/** The statement that repeats an action, without its semicolon. Every recorded text goes in as a string literal. */
export function printAction(action: Action, causesRequests: boolean): string | undefined {
  switch (action.type) {
    case 'click':
    case 'dblclick':
    case 'rightclick':
      return printClick(action);
    case 'type':
      return printTyping(action, causesRequests);
    case 'key':
      return printKey(action);
    case 'hover':
    case 'focus':
    case 'check':
    case 'uncheck':
      return call(printQuery(action.target), action.type);
    case 'select':
      return call(
        printQuery(action.target),
        'select',
        list(action.choices.map((each) => (typeof each === 'string' ? stringLiteral(each) : String(each)))),
      );
    case 'files': {
      const files = action.files.map(
        ({ name, mimeType }) =>
          `{ contents: Cypress.Buffer.from('redacted'), fileName: ${stringLiteral(name)}, mimeType: ${stringLiteral(mimeType)} }`,
      );
      return call(printQuery(action.target), 'selectFile', list(files), '{ force: true }');
    }
    case 'scroll':
      return call(
        action.target ? printQuery(action.target) : 'cy',
        'scrollTo',
        action.x,
        action.y,
        action.target !== undefined && '{ ensureScrollable: false }',
      );
    case 'visit':
      return call('cy', 'visit', stringLiteral(pathOf(action.url)));
    case 'reload':
      return call('cy', 'reload');
    case 'go':
      return call(
        'cy',
        'go',
        { '-1': "'back'", '1': "'forward'" }[String(action.distance)] ?? action.distance,
      );
    case 'resize':
      return call('cy', 'viewport', action.width, action.height);
    case 'confirm':
      return "cy.then(() => void cy.once('window:confirm', () => false))";
    case 'prompt':
      return `cy.window().then((win) => void (win.prompt = () => ${action.text === null ? 'null' : stringLiteral(action.text)}))`;
    default:
      return undefined;
  }
}
