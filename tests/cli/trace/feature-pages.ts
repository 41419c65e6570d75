interface FeaturePage {
  html: string;
  /** Commands that bring the page into the state to compare. */
  steps?: string;
}

/** In most of these a script, `change()`, alters what an earlier snapshot has already seen. */
export const FEATURE_PAGES: Record<string, FeaturePage> = {
  'form values': {
    html: `<input id="name"> <input id="secret" type="password"> <textarea style="font-family: Arial">old</textarea>
      <input id="yes" type="checkbox"> <input id="no" type="checkbox" checked> <input id="maybe" type="checkbox">
      <input type="radio" name="r" checked> <input id="second" type="radio" name="r"> <input id="level" type="range">
      <input type="file">
      <select id="one"><option>a<option>b</select> <select id="many" multiple><option>a<option>b<option>c</select>
      <form><input name="firstChild" value="clobbers"><input name="attributes" value="too"></form>
      <script>change = () => { maybe.indeterminate = true; level.value = 90 }</script>`,
    steps: `cy.get('#name').type('Ada'); cy.get('#secret').type('pa55word!'); cy.get('textarea').clear().type('new');
      cy.get('#yes, #second').check(); cy.get('#no').uncheck(); cy.get('#one').select('b');
      cy.get('[type=file]').selectFile('package.json');
      cy.get('#many').select(['a', 'c']).blur();`,
  },
  scroll: {
    html: `<style>html { scroll-behavior: smooth } div { height: 900px; width: 300px; background: linear-gradient(red, blue) }</style>
      <div></div><p id="box" style="height: 80px; overflow: auto">${'<b>line</b><br>'.repeat(30)}<i id="last">last</i></p><div></div>
      <script>change = () => { box.scrollTop = 131 }</script>`,
    steps: `cy.scrollTo(0, 800);`,
  },
  'CSS-in-JS': {
    html: `<style id="sheet"></style><style id="text">h1 { color: gray } @media (min-width: 1px) {}</style>
      <style id="off">h1 { background: black }</style><h1>one</h1><h2>two</h2><h3>three</h3><h4>four</h4>
      <script>
        sheet.sheet.insertRule('h2 { color: red }');
        sheet.sheet.insertRule('h3 { color: red }');
        const { style } = sheet.sheet.cssRules[1];
        change = () => {
          sheet.sheet.deleteRule(0);
          sheet.sheet.insertRule('h3 { --c: gold; background: var(--c); background-size: 1px }');
          style.color = 'green';
          text.sheet.cssRules[1].insertRule('h4 { border: 5px solid blue }');
          off.sheet.disabled = true;
        };
      </script>`,
  },
  'linked and long sheets': {
    html: `<link rel="stylesheet" href="/css/outer.css"><link rel="stylesheet" href="OTHER/css/foreign.css">
      <style>${'.unused { color: red }'.repeat(500)} h3 { background: url(/red.png) }</style>
      <h1>outer</h1><h2>foreign</h2><h3>long</h3><h4>imported</h4>`,
  },
  'adopted sheets': {
    html: `<h1>one</h1><h2>two</h2>
      <script>
        const [first, second] = [new CSSStyleSheet(), new CSSStyleSheet()];
        first.replaceSync('h1 { color: red }');
        document.adoptedStyleSheets = [first];
        change = () => {
          first.replaceSync('h1 { background: teal }');
          second.insertRule('h2 { background: orange }');
          document.adoptedStyleSheets.push(second);
        };
      </script>`,
  },
  'shadow DOM': {
    html: `<style>:not(:defined) { color: red } x-card:defined { border: 3px solid green }</style>
      <x-card><b slot="title">slotted</b></x-card><x-never>undefined</x-never><div id="late"></div>
      <div><template shadowrootmode="open"><u>declared</u></template></div>
      <script>
        let root;
        customElements.define('x-card', class extends HTMLElement {
          connectedCallback() {
            root = this.attachShadow({ mode: 'closed' });
            root.innerHTML = '<style>:host { display: block } ::slotted(b) { color: blue }</style><slot name="title"></slot><p>old</p>';
          }
        });
        change = () => {
          root.querySelector('p').textContent = 'new';
          late.attachShadow({ mode: 'open' }).innerHTML = '<h1>late</h1>';
        };
      </script>`,
  },
  canvas: {
    html: `<style>canvas { border: 1px solid }</style><canvas id="flat" width="120" height="80">fallback</canvas>
      <canvas width="60" height="40"></canvas><canvas id="deep" width="50" height="50" style="width: 100px"></canvas> after
      <script>
        const context = flat.getContext('2d');
        context.fillRect(0, 0, 30, 30);
        change = () => {
          context.fillStyle = 'tomato';
          context.fillRect(40, 20, 60, 50);
          const gl = deep.getContext('webgl');
          gl?.clearColor(0, 0.5, 1, 1);
          gl?.clear(gl.COLOR_BUFFER_BIT);
        };
      </script>`,
  },
  images: {
    html: `<img src="/red.png"><img src="OTHER/blue.png"><img srcset="/blue.png 2x"><img id="blob"><img id="stubbed">
      <div style="height: 40px; background: url('/blue.png')"></div><div id="fromBlob" style="height: 40px"></div>
      <svg width="90" height="40"><use href="/sprite.svg#dot"/><image href="/red.png" x="50"/></svg>
      <script>
        change = async () => {
          const green = await (await fetch('/green.png')).blob();
          fromBlob.style.background = 'url(' + URL.createObjectURL(green) + ')';
          blob.src = URL.createObjectURL(green);
          stubbed.src = '/on-no-server.svg';
          await Promise.all([blob.decode(), stubbed.decode()]);
          URL.revokeObjectURL(blob.src);
        };
      </script>`,
    steps: `cy.intercept('/on-no-server.svg', { headers: { 'content-type': 'image/svg+xml' },
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="purple"/></svg>' });`,
  },
  fonts: {
    html: `<style>@font-face { font-family: Sheet; src: url(/font.woff2) } p { margin: 0 }</style>
      <p style="font: 40px Sheet">From a sheet</p><p style="font: 40px Script">From a script</p>
      <script>
        change = async () => {
          document.fonts.add(await new FontFace('Script', await (await fetch('/font.woff2')).arrayBuffer()).load());
          await document.fonts.ready;
        };
      </script>`,
  },
  iframes: {
    html: `<iframe id="inner" srcdoc="<link rel=stylesheet href=/css/outer.css><h1>old</h1><input><p style='height: 500px'>"></iframe>
      <script>
        change = () => {
          inner.contentDocument.querySelector('h1').textContent = 'new';
          inner.contentDocument.querySelector('input').value = 'typed';
          inner.contentWindow.scrollTo(0, 20);
        };
      </script>`,
  },
  'dialogs and popovers': {
    html: `<style>dialog::backdrop { background: #00f6 } [popover] { margin: 10px }</style>
      <div style="transform: scale(1); overflow: hidden; height: 20px">behind <dialog id="ask"><button>OK</button></dialog></div>
      <p id="tip" popover>A tip</p><script>change = () => { ask.showModal(); tip.showPopover() }</script>`,
  },
  'focus and hover': {
    html: `<style>
        @media (hover:hover), (hover:none) { li:hover { background: gold } }
        form:focus-within { background: pink } #own:focus { background: lime }
      </style><form><input id="own"></form><ul><li><b>hovered</b><li>not</ul>`,
    steps: `cy.get('#own').focus(); cy.get('b').hover();`,
  },
};
