import type { Case } from './case.ts';

const style = (name: string, css: string, cause: string): Case => ({ name, after: { css }, cause });

const edit = (name: string, from: string, to: string, cause: string): Case => ({
  name,
  after: { edit: [from, to] },
  cause,
});

const LONG_LIST = `<ol>${'<li>Row</li>'.repeat(60)}<li class="last">Last row</li></ol>`;

const shadowHost = (color: string): string =>
  `<div class="host"><template shadowrootmode="open"><b class="inner" style="color: ${color}">Shadow</b></template></div>`;

const canvas = (width: number): string =>
  `document.querySelector('canvas').getContext('2d').fillRect(2, 2, ${width}, 10)`;

/** Model-labelled: each must fail, with this cause first. */
export const REAL_CHANGES: Case[] = [
  edit('a word', 'Draft', 'Final', 'text "Draft" → "Final"'),
  edit(
    'a full stop for a comma',
    '%,',
    '%.',
    'text "Revenue grew by 4.5%, and costs fell." → "Revenue grew by 4.5%. and costs fell."',
  ),
  edit(
    'a lost full stop',
    'fell.',
    'fell',
    'text "Revenue grew by 4.5%, and costs fell." → "Revenue grew by 4.5%, and costs fell"',
  ),
  edit(
    'one digit',
    '4.5',
    '4.6',
    'text "Revenue grew by 4.5%, and costs fell." → "Revenue grew by 4.6%, and costs fell."',
  ),
  edit('a capital letter', 'report', 'Report', 'text "Quarterly report" → "Quarterly Report"'),
  edit('an accent', 'Save', 'Savé', 'text "Save" → "Savé"'),
  edit('a placeholder', 'Comment', 'Comment…', 'input.field: placeholder "Comment" → "Comment…"'),
  edit('a value', 'placeholder="Comment"', 'placeholder="Comment" value="a"', 'input.field: value "" → "a"'),
  edit('a ticked box', 'type="checkbox"', 'type="checkbox" checked', 'input.agree: checked "false" → "true"'),
  edit('a new row', '<li>West', '<li>East</li><li>West', 'li "East" added'),
  edit('a lost row', '<li>South</li>', '', 'li "South" removed'),
  edit(
    'rows in another order',
    '<li>North</li><li>South</li><li>West</li>',
    '<li>South</li><li>West</li><li>North</li>',
    'li "North" changed places with its siblings',
  ),
  edit('the shape of an icon', 'l9-11', 'l9-10', 'path: d "M3 10l5 5l9-11" → "M3 10l5 5l9-10"'),
  style('a margin', '.save { margin-top: 6px }', 'button.save: margin-top 4px → 6px'),
  style('one pixel of padding', '.save { padding-left: 13px }', 'button.save: padding-left 12px → 13px'),
  style('padding all round', '.card { padding: 17px }', 'section.card: padding 16px → 17px'),
  style('a gap', '.actions { gap: 9px }', 'div.actions: gap 8px → 9px'),
  style('a width', '.field { width: 121px }', 'input.field: width 120px → 121px'),
  style(
    'one shade of a background',
    '.save { background: #2563ec }',
    'button.save: background-color rgb(37, 99, 235) → rgb(37, 99, 236)',
  ),
  style(
    'an almost white background',
    '.card { background: #fefefe }',
    'section.card: background-color rgb(255, 255, 255) → rgb(254, 254, 254)',
  ),
  style(
    'one shade of text',
    '.summary { color: #232323 }',
    'p.summary: color rgb(34, 34, 34) → rgb(35, 35, 35)',
  ),
  style(
    'a colour that a border follows',
    '.status { color: #8a5a10 }',
    'span.status: color rgb(138, 90, 0) → rgb(138, 90, 16)',
  ),
  style(
    'a colour that children inherit',
    '.items { color: #333 }',
    'ul.items: color rgb(34, 34, 34) → rgb(51, 51, 51)',
  ),
  style(
    'the shade of a hairline',
    '.card { border-color: #dcdcdc }',
    'section.card: border-color rgb(221, 221, 221) → rgb(220, 220, 220)',
  ),
  style(
    'a new hairline',
    '.title { border-bottom: 1px solid #f4f4f4 }',
    'h2.title: border-bottom none → 1px solid rgb(244, 244, 244)',
  ),
  style(
    'a hairline that takes no room',
    '.summary { box-shadow: 0 0.5px 0 #eee }',
    'p.summary: box-shadow none → rgb(238, 238, 238) 0px 0.5px 0px 0px',
  ),
  style('a dashed border', '.field { border-style: dashed }', 'input.field: border-style solid → dashed'),
  style('a corner radius', '.save { border-radius: 5px }', 'button.save: border-radius 4px → 5px'),
  style(
    'a faint shadow',
    '.save { box-shadow: 0 1px 2px #0000000d }',
    'button.save: box-shadow none → rgba(0, 0, 0, 0.05) 0px 1px 2px 0px',
  ),
  {
    ...style(
      'a shadow outside the image',
      '.card { box-shadow: 0 2px 4px #888 }',
      'section.card: box-shadow none → rgb(136, 136, 136) 0px 2px 4px 0px',
    ),
    both: { css: '.card { border-radius: 0 }' },
  },
  style(
    'a font size that padding follows',
    '.status { font-size: 15px }',
    'span.status: font-size 14px → 15px',
  ),
  style('a font weight', '.summary { font-weight: 700 }', 'p.summary: font-weight 400 → 700'),
  style('italics', '.title { font-style: italic }', 'h2.title: font-style normal → italic'),
  style('letter spacing', '.title { letter-spacing: 0.2px }', 'h2.title: letter-spacing normal → 0.2px'),
  style('a line height', '.items { line-height: 21px }', 'ul.items: line-height 20px → 21px'),
  style(
    'an underline',
    '.summary { text-decoration: underline }',
    'p.summary: text-decoration-line none → underline',
  ),
  style('alignment', '.title { text-align: center }', 'h2.title: text-align start → center'),
  style('opacity', '.save { opacity: 0.98 }', 'button.save: opacity 1 → 0.98'),
  style('a hidden element', '.status { display: none }', 'span.status: display inline → none'),
  style('an invisible element', '.icon { visibility: hidden }', 'svg.icon: visibility visible → hidden'),
  style(
    'a direction',
    '.actions { flex-direction: row-reverse }',
    'div.actions: flex-direction row → row-reverse',
  ),
  style('a transform', '.icon { transform: rotate(2deg) }', 'svg.icon: transform none → rotate(2deg)'),
  style('a stroke', '.icon { stroke-width: 2.2px }', 'svg.icon: stroke-width 2px → 2.2px'),
  style('a list marker', '.items { list-style-type: circle }', 'ul.items: list-style-type disc → circle'),
  style(
    'the content of a pseudo-element',
    ".status::before { content: '+' }",
    'span.status::before: content "*" → "+"',
  ),
  style('a new pseudo-element', ".summary::after { content: '.' }", 'p.summary::after added'),
  style(
    'the colour of a placeholder',
    '.field::placeholder { color: #777 }',
    'input.field::placeholder: color rgb(117, 117, 117) → rgb(119, 119, 119)',
  ),
  {
    name: 'one shade of a gradient',
    both: { css: '.title { background-image: linear-gradient(#cde, #fff) }' },
    after: { css: '.title { background-image: linear-gradient(#ccddef, #fff) }' },
    cause:
      'h2.title: background-image linear-gradient(rgb(204, 221, 238), rgb(255, 255, 255)) → linear-gradient(rgb(204, 221, 239), rgb(255, 255, 255))',
  },
  {
    name: 'another image',
    before: { inside: '<img class="swatch" src="/image/2563eb.svg">' },
    after: { inside: '<img class="swatch" src="/image/2563e0.svg">' },
    cause: 'img.swatch: src "/image/2563eb.svg" → "/image/2563e0.svg"',
  },
  {
    name: 'a drawing on a canvas',
    both: { inside: '<canvas class="swatch"></canvas>' },
    before: { script: canvas(100) },
    after: { script: canvas(110) },
    cause: 'canvas.swatch: painted differently, with the same text, styles and boxes',
  },
  {
    name: 'a colour in a shadow root',
    before: { inside: shadowHost('red') },
    after: { inside: shadowHost('crimson') },
    cause: 'b.inner: color rgb(255, 0, 0) → rgb(220, 20, 60)',
  },
  {
    name: 'text in a frame',
    before: { inside: '<iframe height="40" srcdoc="One"></iframe>' },
    after: { inside: '<iframe height="40" srcdoc="One!"></iframe>' },
    cause: 'text "One" → "One!"',
  },
  {
    name: 'text below the fold',
    both: { inside: LONG_LIST },
    after: { edit: ['Last row', 'Last row.'] },
    subject: { capture: 'fullPage' },
    cause: 'text "Last row" → "Last row."',
  },
  {
    name: 'the end of a tall element in a scroller',
    both: { inside: LONG_LIST, above: '<div style="height: 500px; overflow: auto">', below: '</div>' },
    after: { css: '.last { color: #333 }' },
    cause: 'li.last: color rgb(34, 34, 34) → rgb(51, 51, 51)',
  },
  {
    name: 'the end of a tall fixed element',
    both: { inside: LONG_LIST, css: '.card { position: fixed; top: 20px }' },
    after: { edit: ['Last row', 'Last rows'] },
    cause: 'text "Last row" → "Last rows"',
  },
  {
    name: 'where a transition ends',
    both: {
      css: '.title { transition: color 20s } .done { color: green }',
      steps: "cy.get('.title').invoke('addClass', 'done')",
    },
    after: { css: '.done { color: teal }' },
    cause: 'h2.title.done: color rgb(0, 128, 0) → rgb(0, 128, 128)',
  },
  {
    name: 'the colour of a spinner',
    both: { css: '@keyframes spin { to { rotate: 1turn } } .icon { animation: spin 1s infinite }' },
    after: { css: '.icon { stroke: #456 }' },
    cause: 'svg.icon: stroke rgb(68, 68, 68) → rgb(68, 85, 102)',
  },
  {
    name: 'text that a timer sets',
    after: { script: "setTimeout(() => (document.querySelector('.status').textContent = 'Late'), 500)" },
    cause: 'text "Draft" → "Late"',
  },
  {
    name: 'a focus ring',
    both: { css: '.field:focus { outline: 2px solid blue }', steps: "cy.get('.field').focus()" },
    after: { css: '.field:focus { outline-width: 1px }' },
    cause: 'input.field: outline-width 2px → 1px',
  },
  {
    name: 'text beside a blackout',
    both: { inside: '<p><time>Today</time> by post</p>' },
    after: { edit: ['by post', 'by mail'] },
    blackout: ['time'],
    cause: 'text "by post" → "by mail"',
  },
  {
    name: 'a colour, among changes that do not show',
    after: {
      edit: ['class="title"', 'class="title is-first" style="z-index: 2"'],
      css: '.items { position: relative } .save { color: #eee }',
    },
    cause: 'button.save: color rgb(255, 255, 255) → rgb(238, 238, 238)',
  },
  {
    name: 'the markers of a list',
    both: { css: 'li::marker { color: #888 }' },
    after: { css: 'li::marker { color: #c00 }' },
    cause: 'li::marker: color rgb(136, 136, 136) → rgb(204, 0, 0)',
  },
  {
    name: 'the backdrop of a dialog',
    both: {
      css: '::backdrop { background: rgba(0, 0, 0, 0.5) }',
      below: '<dialog>Sure?</dialog>',
      script: "document.querySelector('dialog').showModal()",
    },
    after: { css: '::backdrop { background: rgba(0, 0, 0, 0.6) }' },
    subject: { capture: 'viewport' },
    cause: 'dialog::backdrop: background-color rgba(0, 0, 0, 0.5) → rgba(0, 0, 0, 0.6)',
  },
  {
    name: 'a skeleton that has its colour from keyframes',
    both: {
      css: '@keyframes pulse { from { background: #ddd } to { background: #fff } } .swatch { animation: pulse 1s infinite }',
      inside: '<div class="swatch"></div>',
    },
    after: { css: '.swatch { width: 44px }' },
    cause: 'div.swatch: width 40px → 44px',
  },
  {
    name: 'dots that show only through their keyframes',
    both: {
      css: '@keyframes blink { 50% { opacity: 1 } } .dots { opacity: 0; animation: blink 1s infinite }',
      inside: '<p class="dots">...</p>',
    },
    after: { edit: ['>...<', '>..<'] },
    cause: 'text "..." → ".."',
  },
  {
    name: 'a utility class on the first of two twins',
    both: {
      css: '.p-2 { padding: 8px } .p-3 { padding: 12px }',
      inside: '<div class="p-2">Add</div><div class="p-2">Add</div>',
    },
    after: { edit: ['p-2', 'p-3'] },
    cause: 'div.p-3: padding 8px → 12px',
  },
];
