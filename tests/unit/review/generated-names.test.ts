import { expect, test } from 'vitest';
import { GeneratedNames } from '../../../src/driver/dom-snapshots/generated-names.ts';

const classes = (attribute: string): string => new GeneratedNames().inClasses(attribute.split(' ')).join(' ');

test.each([
  ['_title_1x2y3_12', '_title_{1}'],
  ['_title_abcde_1', '_title_{1}'],
  ['_card_title_9zq1k_40', '_card_title_{1}'],
  ['Card_title__3xK9a', 'Card_title__{1}'],
  ['Card_title__a_-Bc', 'Card_title__{1}'],
  ['Card_title__x7f3a2', 'Card_title__{1}'],
  ['page_main__nw1Wk', 'page_main__{1}'],
  ['card-module__title___3xK9a', 'card-module__title___{1}'],
  ['card-module__E0kJGG__title', 'card-module__{1}__title'],
  ['Card__title--3xK9a', 'Card__title--{1}'],
  ['title_a1b2c3', 'title_{1}'],
  ['styles_button__1hiof570', 'styles_button__{1}'],
  ['_23_aKvs-b8bW2Vg3fwHozO', '{1}'],
  ['css-1q2w3e', 'css-{1}'],
  ['css-qzxkvb', 'css-{1}'],
  ['MuiButton-root css-1e6y48t-MuiButton-root', 'MuiButton-root css-{1}-MuiButton-root'],
  ['css-1q2w3e e1abc2de0', 'css-{1} e{1}'],
  ['sc-bdVaJa iXbLkE isOpen', 'sc-{1} {1} isOpen'],
  ['Card__Title-sc-1a2b3c-0 kZxyAb', 'Card__Title-sc-{1} {1}'],
  ['makeStyles-root-12 jss3', 'makeStyles-root-{1} jss{1}'],
  ['card svelte-1x2y3z', 'card'],
  ['card s-XsEmFtvddWTw', 'card'],
  ['card jsx-2947863522', 'card'],
])('the generated classes %s become %s', (generated, steady) => {
  expect(classes(generated)).toBe(steady);
});

test.each([
  'card__title card__title--large card--error nav_item__label form_row__step2 btn--size2',
  'col-12 mt-4 w-1/2 text-gray-500 bg-[#1a2b3c] grid-cols-12 icon_24x24 icon--16x16',
  'css-button css-table svelte-select sc-header mui-theme',
  'isOpen Mui-selected MuiButton-sizeLarge MuiGrid-grid-xs-12 Card__Title button--isOpen',
  'elevation2 editor1 error404 heading_level2',
])('classes that a person wrote stay: %s', (written) => {
  expect(classes(written)).toBe(written);
});

test('a style that moves to another element changes the numbers', () => {
  const tabs = (names: string[]): string[] => {
    const generated = new GeneratedNames();
    return names.flatMap((name) => generated.inClasses([name]));
  };
  expect(tabs(['css-1a2b3c', 'css-9z8y7x', 'css-9z8y7x'])).toEqual(['css-{1}', 'css-{2}', 'css-{2}']);
  expect(tabs(['css-9z8y7x', 'css-1a2b3c', 'css-9z8y7x'])).toEqual(['css-{1}', 'css-{2}', 'css-{1}']);
});

test.each([
  [':r1a:', '{id:1}'],
  [':R2H1:-label', '{id:1}-label'],
  ['«r5»', '{id:1}'],
  ['_r_5_', '{id:1}'],
  ['radix-:r3:-trigger-account', 'radix-{id:1}-trigger-account'],
  ['radix-_r_3_', 'radix-{id:1}'],
  ['mui-48213', 'mui-{id:1}'],
  ['headlessui-menu-button-7', 'headlessui-menu-button-{id:1}'],
  ['react-select-2-option-0', 'react-select-{id:1}-option-0'],
  ['react-aria8472910-:r1:', 'react-aria{id:2}-{id:1}'],
  ['v-0-12', '{id:1}'],
  ['row-3f2504e0-4f89-41d3-9a0c-0305e82c3301', 'row-{id:1}'],
  ['field-k3j5h2x9', 'field-{id:1}'],
  ['item-3', 'item-3'],
  ['line1col2', 'line1col2'],
  ['h1heading', 'h1heading'],
  ['user_s_name_field', 'user_s_name_field'],
])('the id %s becomes %s', (generated, steady) => {
  expect(new GeneratedNames().inId(generated)).toBe(steady);
});
