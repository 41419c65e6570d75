import { expect, it } from 'vitest';
import { E2E_PROJECT, runLeyland } from '../run-leyland.ts';
import { imageAt, messagesOf, SHOW } from './images.ts';

const LOCAL = { env: { CI: undefined } };

const projectWith = (tests: string): Record<string, string> => ({
  ...(E2E_PROJECT as Record<string, string>),
  'index.html': '<!doctype html><body></body>',
  'cypress/e2e/a.cy.js': `${SHOW} beforeEach(() => cy.visit('index.html')); ${tests}`,
});

it('captures what was asked for, and puts the page back', async () => {
  const run = await runLeyland(
    projectWith(`
      const stripes = '<div style="height: 900px; background: red"></div><div style="height: 900px; background: blue"></div>';
      it('areas', () => {
        show('<header style="position: fixed; width: 50px; height: 50px; background: lime"></header>' + stripes);
        cy.matchImageSnapshot('page');
        cy.matchImageSnapshot('viewport', { capture: 'viewport' });
        cy.matchImageSnapshot('clip', { clip: { x: 0, y: 890, width: 30, height: 20 } });
      });
      it('tall in scrollers', () => {
        show('<div style="margin: 300px; height: 800px; overflow: auto"><div style="height: 400px; overflow: auto; border-radius: 30px"><main style="width: 1500px">' + stripes + '</main></div></div>');
        cy.get('main').matchImageSnapshot('tall');
      });
      it('in a frame', () => {
        show('<iframe style="margin-top: 800px" srcdoc="<p style=height:400px;width:100px;background:blue></p>"></iframe>');
        cy.get('iframe').its('0.contentDocument').find('p').matchImageSnapshot('framed');
      });
      it('masks', () => {
        show('<div style="display: flex; width: 60px; height: 20px"><b style="flex: 1">1</b><i style="flex: 1">2</i><u style="flex: 1"></u></div>');
        cy.get('div').matchImageSnapshot('masks', { mask: 'b', blackout: ['i'], padding: [0, 10, 0, 0] });
      });
      it('hover', () => {
        show('<style>p { height: 20px; margin-top: 900px; background: red } p:hover { background: lime }</style><main><p></p></main>' + stripes);
        cy.get('p').hover();
        cy.get('main').matchImageSnapshot('hovered', { padding: [100, 0] });
        cy.get('p').matchImageSnapshot('parked', { hover: false });
        cy.get('p').should('have.css', 'background-color', 'rgb(0, 255, 0)');
      });
      it('matrix', () => {
        show('<style>p { height: 9px; background: red } @media (prefers-color-scheme: dark) { p { background: blue } }</style><p></p>');
        cy.get('p').matchImageSnapshot('bar', { viewports: [[200, 300], 'iphone-6'], colorSchemes: ['light', 'dark'] })
          .its('snapshots').should('have.length', 4);
        cy.get('p').should('have.css', 'width', '1000px').and('have.css', 'background-color', 'rgb(255, 0, 0)');
      });
      it('restores', () => {
        show('<style>@keyframes spin { to { rotate: 1turn } } * { transition: all 9s }</style><header style="position:sticky;top:0">Top</header><main style="margin:10.5px"><input><p style="animation:spin 9s infinite">Wait</p><svg><animate attributeName="x" to="9" dur="1s" repeatCount="indefinite"/></svg>' + stripes + '</main>');
        cy.get('input').focus();
        cy.scrollTo(0, 123);
        cy.document().then((doc) => {
          const html = doc.documentElement.outerHTML;
          const [spinner] = doc.querySelector('p').getAnimations();
          cy.get('main').matchImageSnapshot({ mask: 'p' }).then(() => {
            expect(doc.documentElement.outerHTML).to.equal(html);
            expect(doc.getAnimations().filter((one) => one.animationName)).to.deep.equal([spinner]);
            expect([spinner.playState, doc.querySelector('svg').animationsPaused()]).to.deep.equal(['running', false]);
            expect([doc.defaultView.scrollY, doc.activeElement.localName]).to.deep.equal([123, 'input']);
          });
        });
      });
      it('thresholds', () => {
        const bar = (width, color = 'black') => show('<div style="width: 100px"><p style="margin: 0; height: 10px; width: ' + width + 'px; background: ' + color + '"></p></div>').get('div');
        const passes = (options) => cy.get('div').matchImageSnapshot('bar', { ...options, dryRun: true }).its('pass');
        bar(50).matchImageSnapshot('bar').its('added').should('equal', true);
        bar(52);
        passes({}).should('equal', false);
        passes({ failureThreshold: 19 }).should('equal', false);
        passes({ failureThreshold: 20 }).should('equal', true);
        passes({ failureThreshold: 0.02, failureThresholdType: 'percent' }).should('equal', true);
        passes({ failureThreshold: 0.2, failureThresholdType: 'percent', comparisonMethod: 'ssim', blur: 1 }).should('equal', true);
        bar(50, '#111');
        passes({ customDiffConfig: { threshold: 0.1 } }).should('equal', true);
      });
      it('layout mode', () => {
        const note = (css) => show('<main style="width: 200px"><p style="' + css + '">Text that wraps over more than one line of the box</p><hr></main>');
        const passes = (mode) => cy.get('main').matchImageSnapshot('note', { mode, dryRun: true }).its('pass');
        note('').get('main').matchImageSnapshot('note');
        // Stands for another platform's font: the record does not hold this property.
        note('height: 100ex; font-size: 100px');
        cy.get('p').then(($p) => note('font-size-adjust: ' + ($p.height() / 10000) * 1.1));
        passes('pixels').should('equal', false);
        passes('layout').should('equal', true);
        note('margin-bottom: 18px');
        passes('layout').should('equal', false);
      });
      it('an observer of the app', () => {
        const start = 'new MutationObserver(([record]) => (window.isOwn ??= record instanceof MutationRecord)).observe(document.body, { childList: true })';
        show('<p>Still</p>');
        cy.window().then((win) => void win.eval('setTimeout(() => { ' + start + '; document.body.append("late") }, 300)'));
        cy.matchImageSnapshot();
        cy.window().its('isOwn').should('equal', true);
      });
      it('a fake clock', () => { cy.clock(); show('<p>Still</p>'); cy.matchImageSnapshot(); });`),
    ['run'],
    LOCAL,
  );
  expect(run.exitCode, run.output).toBe(0);
  const image = (name: string): ReturnType<typeof imageAt> => imageAt(run.root, `a.cy.js/${name}.snap.png`);
  const [RED, LIME, BLUE] = ['ff0000ff', '00ff00ff', '0000ffff'];

  expect(['page', 'viewport', 'clip', 'tall', 'framed', 'masks'].map((name) => image(name).size)).toEqual([
    '1000x1800',
    '1000x660',
    '30x20',
    '1500x1800',
    '100x400',
    '70x20',
  ]);
  expect([10, 670, 899, 900, 1330, 1799].map((y) => image('page').colorAt(10, y))).toEqual([
    LIME,
    RED,
    RED,
    BLUE,
    BLUE,
    BLUE,
  ]);
  const tall = image('tall');
  const colorsBelow = (x: number, top: number): string[] => [
    ...new Set(Array.from({ length: 900 }, (_, y) => tall.colorAt(x, top + y))),
  ];
  for (const x of [0, 399, 400, 1499])
    expect([colorsBelow(x, 0), colorsBelow(x, 900)]).toEqual([[RED], [BLUE]]);
  expect(image('framed').colorAt(99, 399)).toBe(BLUE);
  expect([10, 30, 50].map((x) => image('masks').colorAt(x, 10))).toEqual([
    'ff00ffff',
    '000000ff',
    'ffffffff',
  ]);
  expect([image('hovered').colorAt(5, 110), image('parked').colorAt(5, 5)]).toEqual([LIME, RED]);
  expect([image('bar [200x300 light]').size, image('bar [iphone-6 dark]').size]).toEqual(['200x9', '375x9']);
  expect([image('bar [200x300 light]').colorAt(0, 0), image('bar [200x300 dark]').colorAt(0, 0)]).toEqual([
    RED,
    BLUE,
  ]);
});

it('says what is wrong with a page or a call, and writes no baseline for it', async () => {
  const run = await runLeyland(
    projectWith(`
      const run = (script) => cy.window().invoke('eval', script);
      const clock = () => { show('<p>At <time class="clock">0</time></p>'); run('setInterval(() => document.querySelector("time").textContent++, 20)'); };
      it('text', () => { clock(); cy.matchImageSnapshot({ timeout: 200 }); });
      it('masked', () => { clock(); cy.matchImageSnapshot({ mask: '.clock' }); });
      it('style', () => {
        show('<p class="ball">Ball</p>');
        run('let x = 0; (function step() { document.querySelector("p").style.marginLeft = x++ + "px"; requestAnimationFrame(step); })()');
        cy.matchImageSnapshot({ timeout: 200 });
      });
      it('canvas', () => {
        show('<p>Chart</p><canvas id="chart"></canvas>');
        run('let hue = 0; (function step() { const pen = chart.getContext("2d"); pen.fillStyle = "hsl(" + (hue += 7) + " 90% 50%)"; pen.fillRect(0, 0, 50, 50); requestAnimationFrame(step); })()');
        cy.matchImageSnapshot({ timeout: 200 });
      });
      it('image', () => {
        cy.intercept('/slow.png', { delay: 60000 });
        show('<img class="photo" src="/slow.png">');
        cy.matchImageSnapshot({ timeout: 200 });
      });
      it('open request', () => {
        cy.intercept('/poll', { delay: 60000 });
        run('fetch("/poll"); 0');
        cy.matchImageSnapshot({ timeout: 200, failureTreshold: 1 });
      });
      it('several', () => { show('<p>1</p><p>2</p>').get('p').matchImageSnapshot(); });
      it('empty', () => { show('<p></p>').get('p').matchImageSnapshot(); });
      it('huge', () => { show('<p style="width: 9000px; height: 9000px"></p>').get('p').matchImageSnapshot(); });
      it('option', () => { cy.matchImageSnapshot({ failureThresholdType: 'pixels' }); });
      it('selector', () => { cy.matchImageSnapshot({ mask: 'p[' }); });
      it('extension', () => { cy.matchImageSnapshot({ snapFilenameExtension: '/../../x' }); });`),
    ['run'],
    LOCAL,
  );
  expect(messagesOf(run)).toEqual({
    text: expect.stringMatching(/did not settle within 200ms:\n {2}time.clock keeps changing its text/),
    masked: 'passed',
    style: expect.stringContaining('p.ball keeps changing its margin-left'),
    canvas: expect.stringContaining('canvas#chart keeps being painted differently'),
    image: expect.stringMatching(/img.photo is still loading http.*slow.png/),
    'open request': 'passed',
    several: expect.stringContaining('only works for a single element'),
    empty: expect.stringContaining('its area is 1000 by 0 pixels'),
    huge: expect.stringContaining('cannot capture 9000 by 9000 pixels'),
    option: expect.stringContaining('`failureThresholdType` option must be `pixel` or `percent`'),
    selector: expect.stringContaining('cannot mask `p[`'),
    extension: expect.stringContaining('`snapFilenameExtension` must be a short part of a file name'),
  });
  expect(run.results!.specs[0]!.snapshots!.map(({ name }) => name)).toEqual(['masked', 'open request']);
  expect(run.output).toContain('stopped waiting for the request to /poll');
  expect(run.output).toContain('Did you mean `failureThreshold`?');
});
