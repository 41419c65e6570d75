import type { Case, Page } from './case.ts';

/** The same page, with `$` for a value that differs from one visit to the next. */
function varying(
  name: string,
  page: Page,
  [first, second]: [unknown, unknown],
  rest: Partial<Case> = {},
): Case {
  const fill = (value: unknown): Page =>
    JSON.parse(JSON.stringify(page).replaceAll('$', String(value))) as Page;
  return { name, before: fill(first), after: fill(second), ...rest };
}

const LATE: [number, number] = [0, 300];

const SPACER = '<div style="height: 1500px"></div>';
const RICH =
  '.card { background: linear-gradient(30deg, #dde8ff, #fff) } .save { box-shadow: 0 2px 6px #0006 }';
const status = "document.querySelector('.status')";

/** The page's load event does not wait for what is added after it. */
const afterLoad = (html: string): string =>
  `onload = () => document.querySelector('.card').insertAdjacentHTML('beforeend', ${JSON.stringify(html)})`;

const movePointer = (x: number, y: number): string =>
  `cy.then(() => Cypress.automation('remote:debugger:protocol', { command: 'Input.dispatchMouseEvent', params: { type: 'mouseMoved', x: ${x}, y: ${y} } }))`;

/** Model-labelled: each must pass. */
export const HARMLESS_CHANGES: Case[] = [
  varying(
    'a late font',
    {
      css: '@font-face { font-family: Icons; src: url(/font.ttf?delay=$); font-display: swap }',
      script: afterLoad('<p style="font-family: Icons">&#xea60;&#xea61;</p>'),
    },
    LATE,
  ),
  varying('a late image', { script: afterLoad('<img src="/image/2563eb.svg?delay=$">') }, LATE),
  varying(
    'a late background',
    { script: afterLoad('<div class="swatch" style="background: url(/image/2563eb.svg?delay=$)"></div>') },
    LATE,
  ),
  varying(
    'a late image in a pseudo-element',
    {
      css: '.late::after { content: url(/image/2563eb.svg?delay=$) }',
      script: afterLoad('<p class="late"></p>'),
    },
    LATE,
  ),
  varying(
    'a late image in a shadow root',
    {
      inside: '<div id="host"></div>',
      script: `onload = () => (host.attachShadow({ mode: 'open' }).innerHTML = '<img src="/image/2563eb.svg?delay=$">')`,
    },
    LATE,
  ),
  varying(
    'a late image in a frame',
    { script: afterLoad('<iframe height="60" srcdoc="<img src=/image/2563eb.svg?delay=$>"></iframe>') },
    LATE,
  ),
  varying(
    'a lazy image far below',
    { above: SPACER.repeat(4), inside: '<img loading="lazy" src="/image/2563eb.svg?delay=$">' },
    LATE,
  ),
  varying(
    'a late style sheet',
    { script: afterLoad('<link rel="stylesheet" href="/late.css?delay=$">') },
    LATE,
  ),
  varying(
    'a fetch under way',
    {
      script: `fetch('/text?delay=$').then((response) => response.text()).then((text) => (${status}.textContent = text))`,
    },
    LATE,
  ),
  varying(
    'an XHR under way',
    {
      script: `const xhr = new XMLHttpRequest(); xhr.onload = () => (${status}.textContent = xhr.response); xhr.open('GET', '/text?delay=$'); xhr.send()`,
    },
    LATE,
  ),
  varying(
    'text that a timer sets',
    { script: `setTimeout(() => (${status}.textContent = 'Ready'), $)` },
    [0, 400],
  ),
  varying(
    'a counter on an interval',
    {
      script: `let count = 0; const id = setInterval(() => { ${status}.textContent = ++count; if (count === 8) clearInterval(id) }, $)`,
    },
    [1, 60],
  ),
  varying(
    'a counter on animation frames',
    {
      script: `const start = performance.now(); (function step() { const share = Math.min(1, (performance.now() - start) / $); ${status}.textContent = Math.floor(share * 100); if (share < 1) requestAnimationFrame(step) })()`,
    },
    [1, 500],
  ),
  varying(
    'a counter in a worker',
    {
      script: `new Worker(URL.createObjectURL(new Blob(['for (let n = 1; n <= 20; n++) setTimeout(() => postMessage(n), n * $)']))).onmessage = ({ data }) => (${status}.textContent = data)`,
      steps: "cy.get('.status').should('not.have.text', 'Draft')",
    },
    [0, 25],
  ),
  varying(
    'content that scrolling loads',
    {
      above: SPACER,
      script: `new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && fetch('/text?delay=$').then((response) => response.text()).then((text) => (${status}.textContent = text))).observe(${status})`,
    },
    LATE,
  ),
  varying(
    'a transition',
    {
      css: '.title { transition: all $ms } .done { color: green; margin-left: 30px }',
      steps: "cy.get('.title').invoke('addClass', 'done')",
    },
    [0, 20_000],
  ),
  varying(
    'an entrance',
    {
      css: '@keyframes enter { from { opacity: 0; translate: 0 20px } } .card { animation: enter $ms both }',
    },
    [0, 20_000],
  ),
  varying(
    'what follows the end of an animation',
    {
      css: '@keyframes leave { to { opacity: 0 } } .status { animation: leave $ms }',
      script: `${status}.onanimationend = ({ target }) => target.remove()`,
    },
    [100, 20_000],
  ),
  varying(
    'a spinner',
    {
      css: '@keyframes spin { to { rotate: 1turn } } .icon, .status::before { display: inline-block; animation: spin 1s -$ms infinite }',
    },
    LATE,
  ),
  varying(
    'an endless Web Animation',
    {
      script: `${status}.animate({ opacity: [1, 0.2] }, { duration: 900, iterations: Infinity }).currentTime = $`,
    },
    LATE,
  ),
  varying(
    'a finite Web Animation',
    { script: `${status}.animate({ color: 'red' }, { duration: $, fill: 'forwards' })` },
    [1, 20_000],
  ),
  varying(
    'an SVG animation',
    {
      inside:
        '<svg id="dot" width="60" height="20"><circle cy="10" r="6"><animate attributeName="cx" values="6;54" dur="0.7s" repeatCount="indefinite"/></circle></svg>',
      steps: 'cy.wait($)',
    },
    [0, 130],
  ),
  varying(
    'an animated GIF',
    {
      inside:
        '<img class="swatch" src="/blink.gif"><div class="swatch" style="background: url(/blink.gif)"></div>',
      steps: 'cy.wait($)',
    },
    [0, 130],
  ),
  varying('an animated SVG image', { inside: '<img src="/spinner.svg">', steps: 'cy.wait($)' }, [0, 130]),
  varying(
    'a video',
    { inside: '<video src="/clip.webm" autoplay muted loop></video>', steps: 'cy.wait($)' },
    LATE,
  ),
  varying(
    'a caret, and the focus that typing leaves',
    { steps: "cy.get('.field').type('Fine').wait($)" },
    [0, 550],
  ),
  {
    name: 'a pointer left behind',
    both: { css: '.card:hover { background: #eef }' },
    after: { steps: movePointer(200, 100) },
  },
  varying('a move by whole pixels', { css: `${RICH} .card { margin: $px }` }, [0, 37]),
  varying('a move by a fraction of a pixel', { css: `${RICH} .card { margin: $px }` }, [0, 10.4]),
  varying(
    'a move by half a pixel',
    { css: `${RICH} .card { width: 320.5px; position: absolute; left: $px; top: $px }` },
    [20, 20.5],
  ),
  varying(
    'a fraction of a pixel in a transform',
    { css: `${RICH} body { transform: translate($px, $px) }` },
    [0, 3.3],
  ),
  varying(
    'a dialog centred on half a pixel',
    {
      css: '.card { position: fixed; left: 50%; top: 50%; height: 231px; transform: translate(-50%, -50%) }',
      steps: 'cy.viewport($, $)',
    },
    [600, 611],
  ),
  varying(
    'a fraction of a pixel within a layer',
    { above: '<div style="will-change: transform; margin: $px; padding: $px">', below: '</div>' },
    [0, 2.3],
  ),
  varying(
    'a fraction of a pixel within a scroller',
    {
      css: '.card { opacity: 0.9 }',
      above: '<div style="height: 400px; overflow: auto; margin: $px; padding: $px">',
      below: `${SPACER}</div>`,
    },
    [0, 2.3],
  ),
  varying('new content above', { above: '<p style="height: $px">Notice</p>' }, [20, 1234.6]),
  {
    name: 'a scrollbar that the page gains',
    both: { css: '.card { width: auto }' },
    after: { below: SPACER },
  },
  { name: 'content below the viewport', after: { below: SPACER }, subject: { capture: 'viewport' } },
  varying(
    'a sticky header',
    {
      above: '<header style="position: sticky; top: 0; height: 80px; background: navy"></header>',
      below: SPACER,
      steps: 'cy.scrollTo(0, $)',
    },
    [0, 70],
  ),
  varying(
    'a fixed header and button',
    {
      above:
        '<header style="position: fixed; inset: 0 0 auto; height: 60px; background: navy"></header><div style="height: $px"></div>',
      below: '<button style="position: fixed; left: 200px; bottom: 20px">Chat</button>',
    },
    [10, 900],
  ),
  varying(
    'the scroll position of a full page',
    {
      above: '<header style="position: fixed; right: 0">Menu</header>',
      below: SPACER,
      steps: 'cy.scrollTo(0, $)',
    },
    [0, 700],
    { subject: { capture: 'fullPage' } },
  ),
  varying(
    'the scroll position around an element',
    {
      above: '<div id="list" style="height: 150px; overflow: auto"><div style="height: 100.5px"></div>',
      below: `${SPACER}</div>`,
      steps: "cy.get('#list').scrollTo(0, $)",
    },
    [0, 400],
  ),
  varying(
    'smooth scrolling',
    {
      above: '<div style="height: 700px"></div>',
      below: SPACER,
      steps: "cy.window().invoke('scrollTo', { top: 600, behavior: '$' })",
    },
    ['instant', 'smooth'],
    { subject: { capture: 'viewport' } },
  ),
  { name: 'a fake clock', after: { steps: 'cy.clock(); cy.reload()' } },
  varying('a date behind a blackout', { inside: '<p>Sent <time>$</time></p>' }, ['1 May', '30 September'], {
    blackout: ['time'],
  }),
  {
    name: 'a clock outside the element',
    after: { below: '<p id="clock"></p>', script: 'setInterval(() => (clock.textContent = Date.now()), 30)' },
  },
  {
    name: 'an attribute that keeps changing',
    after: { script: `setInterval(() => (${status}.dataset.seen = Date.now()), 30)` },
  },
  {
    name: 'new class names and a wrapper',
    after: {
      edit: [
        '<h2 class="title">Quarterly report</h2>',
        '<header><h2 class="title css-1x2y3z">Quarterly report</h2></header>',
      ],
    },
  },
  varying(
    'a progress bar without a value',
    { inside: '<progress></progress>', steps: 'cy.wait($)' },
    [0, 150],
  ),
  varying(
    'a pulsing colour',
    {
      css: '@keyframes pulse { 50% { background: #ddd; color: red } } .status::before, .save { animation: pulse 1s infinite }',
      steps: 'cy.wait($)',
    },
    [0, 150],
  ),
];
