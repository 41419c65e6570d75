import { CommandError, usageError } from '../../errors/command-error.ts';
import { quoted } from './action.ts';

/** An option's value, text or index. */
export type Choice = string | number;

function isChoice(value: unknown): value is Choice {
  return typeof value === 'string' || typeof value === 'number';
}

function readChoice(choice: Choice): Choice {
  if (typeof choice === 'string') return choice.replaceAll('&nbsp;', '\u00a0');
  if (Number.isInteger(choice) && choice >= 0) return choice;
  throw usageError(
    `\`cy.select()\` was called with an invalid index: \`${choice}\`. Index must be a non-negative integer.`,
  );
}

export function readChoices(wanted: unknown): Choice[] {
  const choices: unknown[] = Array.isArray(wanted) ? wanted : [wanted];
  if (choices.every(isChoice)) return choices.map(readChoice);
  const expected = Array.isArray(wanted)
    ? 'an array containing only strings and/or numbers'
    : 'a string, number, or array as its 1st argument';
  throw usageError(`\`cy.select()\` must be passed ${expected}. You passed: \`${JSON.stringify(wanted)}\`.`);
}

function ensureEnabled(option: HTMLOptionElement): void {
  if (!option.disabled && !option.closest('optgroup')?.disabled) return;
  const state = option.disabled ? 'currently disabled' : 'within an `<optgroup>` that is currently disabled';
  throw new CommandError(
    `\`cy.select()\` failed because this \`<option>\` you are trying to select is ${state}:\n\n${quoted(option)}`,
  );
}

function textOf(option: HTMLOptionElement): string {
  return option.textContent.replaceAll('\n', '').trim();
}

/** The options that the choices name. Texts count only when no value or index matches. */
export function findOptions(select: HTMLSelectElement, choices: Choice[]): HTMLOptionElement[] {
  const all = [...select.options];
  const byValue = all.filter((option, index) => choices.includes(option.value) || choices.includes(index));
  const found = byValue.length > 0 ? byValue : all.filter((option) => choices.includes(textOf(option)));

  if (found.length > 1 && !select.multiple) {
    throw new CommandError(
      `\`cy.select()\` matched more than one \`option\` by value or text: \`${choices.join(', ')}\``,
    );
  }
  if (found.length === 0 && choices.length > 0) {
    throw new CommandError(
      '`cy.select()` failed because it could not find a single `<option>` with value, index, or text matching: ' +
        `\`${choices.join(', ')}\``,
    );
  }
  found.forEach(ensureEnabled);
  return found;
}
