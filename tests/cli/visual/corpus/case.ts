/** What one version of a page adds to the card, or has in its place. */
export interface Page {
  css?: string;
  /** Replaces the first text by the second in the card's markup. */
  edit?: [from: string, to: string];
  /** Markup before the card, in it, and after it. */
  above?: string;
  inside?: string;
  below?: string;
  script?: string;
  /** Commands to run before the snapshot, as source text. */
  steps?: string;
}

export interface Case {
  name: string;
  /** What both versions have. Their `css` is added to this; the rest replaces it. */
  both?: Page;
  before?: Page;
  after: Page;
  /** A selector, or a way to capture the page. By default, the card. */
  subject?: string | { capture: 'viewport' | 'fullPage' };
  blackout?: string[];
  /** For a real change: the first line of its explanation. */
  cause?: string;
}

const STYLES = `
  body { margin: 16px; font: 14px/20px sans-serif; color: #222 }
  .card { width: 320px; padding: 16px; border: 1px solid #ddd; border-radius: 8px; background: #fff }
  .title { margin: 0 0 8px; font-size: 18px }
  .status { padding: 0.1em 0.5em; border: 1px solid; border-radius: 4px; color: #8a5a00 }
  .status::before { content: '*' }
  .items { margin: 8px 0; padding-left: 20px }
  .actions { display: flex; gap: 8px; align-items: flex-start }
  .field { width: 120px; padding: 4px; border: 1px solid #999 }
  .save { margin-top: 4px; padding: 6px 12px; border: 0; border-radius: 4px; background: #2563eb; color: #fff }
  .icon { fill: none; stroke: #444; stroke-width: 2px }
  .swatch { width: 40px; height: 24px }`;

const CARD = `
  <h2 class="title">Quarterly report</h2>
  <span class="status">Draft</span>
  <p class="summary">Revenue grew by 4.5%, and costs fell.</p>
  <ul class="items"><li>North</li><li>South</li><li>West</li></ul>
  <div class="actions">
    <input class="field" placeholder="Comment"><input class="agree" type="checkbox">
    <button class="save">Save</button>
    <svg class="icon" width="20" height="20"><path d="M3 10l5 5l9-11"/></svg>
  </div>`;

export function pageOf(example: Case, version: 'before' | 'after'): Page {
  const own = example[version];
  return { ...example.both, ...own, css: [example.both?.css, own?.css].join('\n') };
}

export function htmlOf({ css, edit, above = '', inside = '', below = '', script = '' }: Page): string {
  const card = `<section class="card">${CARD}${inside}</section>`;
  return `<!doctype html><meta charset="utf-8"><style>${STYLES}\n${css}</style>
    <body>${above}${edit ? card.replace(...edit) : card}${below}<script>${script}</script>`;
}
