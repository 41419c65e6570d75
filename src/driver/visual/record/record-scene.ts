import type { Rectangle } from '../../../protocol/screenshots.ts';
import {
  type Box,
  RECORD_VERSION,
  type RecordNode,
  TEXT_LABEL,
  type VisualRecord,
} from '../../../protocol/visual-record.ts';
import { hasPseudoElement } from '../capture/image-uses.ts';
import type { Scene } from '../capture/scene.ts';
import { isElementNode, shownChildren, styleOf, viewOf } from '../flat-tree.ts';
import { boxOf, cornerOf, overlaps, shifted } from '../geometry.ts';
import { labelOf } from './label.ts';
import { readParts } from './read-parts.ts';
import { readState } from './read-state.ts';
import { readStyles, type Styles } from './read-styles.ts';

/** Keeps the record of a huge page to a few megabytes and seconds. */
const MOST_NODES = 20_000;

const NEVER_SHOWN =
  /^(head|script|style|link|meta|title|template|noscript|source|track|option|optgroup|animate\w*|set)$/;

const TRANSPARENT = 'rgba(0, 0, 0, 0)';

const rounded = (length: number): number => Math.round(length * 100) / 100 + 0;

const within = (box: Rectangle, parent: Rectangle): Box =>
  [box.x - parent.x, box.y - parent.y, box.width, box.height].map(rounded) as Box;

class Recorder {
  readonly nodes: RecordNode[] = [];
  readonly #scene: Scene;
  readonly #area: Rectangle;
  readonly #hidden: Set<Element>;

  constructor(scene: Scene, hidden: Set<Element>) {
    this.#scene = scene;
    this.#area = scene.area;
    this.#hidden = hidden;
  }

  addElement(element: Element, depth: number, parent: Rectangle, inherited: Styles): void {
    const { nodes } = this;
    if (
      depth > 0 &&
      (NEVER_SHOWN.test(element.localName) || this.#hidden.has(element) || nodes.length >= MOST_NODES)
    )
      return;
    const [label, start] = [labelOf(element), nodes.length];
    const { display } = styleOf(element);
    if (display === 'none') return void nodes.push({ depth, label, box: [0, 0, 0, 0], style: { display } });

    const box = display === 'contents' ? parent : boxOf(element, this.#scene.app);
    const { own, passedOn } = readStyles(element, undefined, inherited);
    nodes.push({
      depth,
      label,
      box: within(box, parent),
      state: readState(element),
      style: Object.keys(own).length > 0 ? own : undefined,
    });
    const isInPicture = overlaps(box, this.#area) || box.width * box.height === 0;
    const addPseudo = (pseudo: string, style = readStyles(element, pseudo, passedOn).own): void => {
      // It only tells whether the field has a value.
      if (pseudo === '::placeholder') delete style.display;
      nodes.push({
        depth: depth + 1,
        label: label + pseudo,
        box: within(pseudo === '::backdrop' ? this.#area : box, box),
        style,
      });
    };
    if (isInPicture) for (const [pseudo, style] of readParts(element)) addPseudo(pseudo, style);
    if (isInPicture && hasPseudoElement(styleOf(element, '::before'))) addPseudo('::before');
    if (isInPicture && element.matches('input[placeholder], textarea[placeholder]'))
      addPseudo('::placeholder');
    if (!this.#hidden.has(element)) this.#addChildren(element, depth + 1, box, passedOn);
    if (isInPicture && hasPseudoElement(styleOf(element, '::after'))) addPseudo('::after');
    const holdsShown = nodes.slice(start + 1).some(({ box: [, , width, height] }) => width * height > 0);
    if (depth > 0 && !isInPicture && !holdsShown) nodes.length = start;
  }

  #addChildren(element: Element, depth: number, box: Rectangle, inherited: Styles): void {
    if (element.localName === 'textarea') return;
    const isFolded = element.localName === 'details' && !element.hasAttribute('open');
    // A framework may keep one run of text in several nodes.
    let run: Node[] = [];
    const endRun = (): void => {
      if (run.length > 0 && !isFolded) this.#addText(element, run, depth, box);
      run = [];
    };
    for (const child of Array.from(shownChildren(element))) {
      if (child.nodeType === Node.TEXT_NODE) run.push(child);
      if (!isElementNode(child) || (isFolded && child.localName !== 'summary')) continue;
      endRun();
      this.addElement(child, depth, box, inherited);
    }
    endRun();
  }

  #addText(element: Element, run: Node[], depth: number, parent: Rectangle): void {
    const raw = run.map(({ nodeValue }) => nodeValue).join('');
    if (raw.trim() === '' || styleOf(element).visibility !== 'visible') return;
    const text = /^(pre|pre-wrap|break-spaces)$/.test(styleOf(element).whiteSpace)
      ? raw
      : raw.replaceAll(/[ \t\n\r]+/g, ' ').trim();
    const range = element.ownerDocument.createRange();
    range.setStartBefore(run[0]!);
    range.setEndAfter(run.at(-1)!);
    const box = shifted(range.getBoundingClientRect(), cornerOf(viewOf(element), this.#scene.app));
    if (overlaps(box, this.#area))
      this.nodes.push({ depth, label: TEXT_LABEL, box: within(box, parent), text });
  }
}

/** Focus brings an outline of its own, and the test may or may not have left it there. */
export function surroundOf({ subject }: Scene): VisualRecord['surround'] {
  if (!subject || subject.matches(':focus-within')) return undefined;
  const { boxShadow, filter, outlineStyle, outlineWidth, outlineColor, outlineOffset } = styleOf(subject);
  const hasOutline = outlineStyle !== 'none';
  const surround = {
    'box-shadow': boxShadow,
    filter: filter.includes('drop-shadow') ? filter : 'none',
    outline: hasOutline ? `${outlineWidth} ${outlineStyle} ${outlineColor}` : 'none',
    'outline-offset': hasOutline && outlineOffset !== '0px' ? outlineOffset : 'none',
  };
  return Object.fromEntries(Object.entries(surround).filter(([, value]) => value !== 'none'));
}

/** The boxes, text and styles of what is in the picture, without what is `hidden` behind masks. */
export function recordScene(
  scene: Scene,
  { hidden, masks, engine }: { hidden: Set<Element> } & Pick<VisualRecord, 'masks' | 'engine'>,
): VisualRecord {
  const { root, subject, area, ancestors, app } = scene;
  const recorder = new Recorder(scene, hidden);
  // The element is captured with its corner on a whole pixel.
  const { x, y } = boxOf(root, app);
  const corner = subject ? shifted(area, { x: x - Math.round(x), y: y - Math.round(y) }) : area;
  recorder.addElement(root, 0, corner, {});
  const { nodes } = recorder;
  const backdrop = ancestors
    .map((ancestor) => styleOf(ancestor).backgroundColor)
    .find((color) => color !== TRANSPARENT);
  if (backdrop && styleOf(root).backgroundColor === TRANSPARENT)
    nodes[0]!.style = { ...nodes[0]!.style, 'background-behind': backdrop };
  return {
    version: RECORD_VERSION,
    engine,
    size: [area.width, area.height],
    surround: surroundOf(scene),
    masks,
    nodes,
  };
}
