import type { PageWindow } from '../../frames/frames.ts';
import { watchAccess, watchCalls } from '../quietly.ts';
import { inRuns } from './copies.ts';
import type { SheetCopy } from './copies.ts';
import { reader, realmOf, rulesOf, ruleTextOf } from './natives.ts';

/** A rule whose `style` a script has taken may change at any time, so this many are compared at each snapshot. */
const MOST_HELD_RULES = 200;

function outermost(rule: CSSRule): CSSRule {
  return rule.parentRule ? outermost(rule.parentRule) : rule;
}

/** Follows what scripts do to style sheets, which no mutation observer reports. */
export class Sheets {
  readonly #changed = new WeakSet<CSSStyleSheet>();
  readonly #outdated = new WeakSet<CSSStyleSheet>();
  readonly #copies = new WeakMap<CSSStyleSheet, SheetCopy>();
  readonly #sources = new WeakMap<CSSStyleSheet, string>();
  readonly #ruleTexts = new WeakMap<CSSRule, string>();
  /** With the driver's getter, the list would become an array of the driver's window, for the app too. */
  readonly #adoptedLists = new WeakMap<
    object,
    Record<'document' | 'shadow', (root: never) => CSSStyleSheet[]>
  >();
  readonly #heldRules = new Map<CSSRule, string>();

  watch(win: PageWindow): void {
    this.#adoptedLists.set(win.Object, {
      document: reader(win.Document, 'adoptedStyleSheets'),
      shadow: reader(win.ShadowRoot, 'adoptedStyleSheets'),
    });
    const sheet = win.CSSStyleSheet.prototype;
    watchCalls<CSSStyleSheet>(sheet, ['deleteRule', 'addRule', 'removeRule'], (self) => this.#change(self));
    watchCalls<CSSStyleSheet>(sheet, ['insertRule'], (self, [text], index) => {
      this.#change(self);
      // A shorthand with a variable is printed empty once the rule overrides a part of it.
      if (typeof text === 'string' && text.includes('var(') && text.trimEnd().endsWith('}')) {
        this.#ruleTexts.set(rulesOf(self)[index as number]!, text);
      }
    });
    watchCalls<CSSStyleSheet>(sheet, ['replace', 'replaceSync'], (self, [text]) => {
      this.#change(self);
      if (typeof text === 'string') this.#sources.set(self, text);
    });
    watchCalls<CSSRule>(win.CSSGroupingRule.prototype, ['insertRule', 'deleteRule'], (rule) =>
      this.#changeRule(outermost(rule)),
    );
    watchAccess<CSSRule>(win.CSSStyleRule.prototype, 'style', 'get', (rule) => this.#hold(outermost(rule)));
  }

  /** Notices the changes that were made through a rule's `style`. */
  checkHeldRules(): void {
    for (const [rule, before] of this.#heldRules) {
      const text = ruleTextOf(rule);
      if (text === before) continue;
      this.#heldRules.set(rule, text);
      this.#changeRule(rule);
    }
  }

  /** Lets go of a page that has been left. */
  releaseRules(): void {
    this.#heldRules.clear();
  }

  adoptedBy(root: Document | ShadowRoot, isDocument: boolean): SheetCopy[] {
    const read = this.#adoptedLists.get(realmOf(root))![isDocument ? 'document' : 'shadow'];
    return Array.from(read(root as never)).flatMap((sheet) => (sheet.disabled ? [] : this.copyOf(sheet)));
  }

  isChanged(sheet: CSSStyleSheet): boolean {
    return this.#changed.has(sheet);
  }

  /** The same object for as long as the sheet stays the same. */
  copyOf(sheet: CSSStyleSheet): SheetCopy {
    const earlier = this.#copies.get(sheet);
    if (earlier && !this.#outdated.delete(sheet)) return earlier;
    this.#outdated.delete(sheet);
    const source = this.#sources.get(sheet);
    const rules = source === undefined ? Array.from(rulesOf(sheet), (rule) => this.#textOf(rule)) : [source];
    const copy: SheetCopy = {
      type: 'sheet',
      children: inRuns(rules, earlier?.children),
      base: sheet.href ?? undefined,
      media: sheet.media.mediaText || undefined,
    };
    this.#copies.set(sheet, copy);
    return copy;
  }

  #textOf(rule: CSSRule): string {
    const text = this.#ruleTexts.get(rule) ?? ruleTextOf(rule);
    this.#ruleTexts.set(rule, text);
    return text;
  }

  #hold(rule: CSSRule): void {
    if (this.#heldRules.has(rule)) return;
    this.#heldRules.set(rule, ruleTextOf(rule));
    if (this.#heldRules.size > MOST_HELD_RULES) this.#heldRules.delete(this.#heldRules.keys().next().value!);
  }

  #changeRule(rule: CSSRule): void {
    this.#ruleTexts.delete(rule);
    if (rule.parentStyleSheet) this.#change(rule.parentStyleSheet);
  }

  #change(sheet: CSSStyleSheet): void {
    this.#changed.add(sheet);
    this.#outdated.add(sheet);
    this.#sources.delete(sheet);
  }
}
