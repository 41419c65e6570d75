export const RECORD_VERSION = 1;

/** x, y, width and height in CSS pixels. */
export type Box = [number, number, number, number];

/** An element, a pseudo-element or a run of text. */
export interface RecordNode {
  /** 0 for the root. A node's parent is the last one before it with a smaller depth. */
  depth: number;
  /** Such as `button.save` or `button.save::before`; `#text` for text. */
  label: string;
  /** From the corner of the parent's box, so that a move changes one line of the file. */
  box: Box;
  text?: string;
  /** What shows without being a style, such as `value`, `checked` or `src`. */
  state?: Record<string, string>;
  /** Computed styles, without those that are inherited from the parent or have their usual value. */
  style?: Record<string, string>;
}

/** What was in an image: kept beside its baseline, to explain a difference and for layout mode. */
export interface VisualRecord {
  version: number;
  /** The snapshot's name and its test's titles, which tell whose baseline this is. */
  name?: string;
  test?: string[];
  /** Browsers compute some styles differently. */
  engine: string;
  size: [width: number, height: number];
  /** What the element paints outside its box, and so outside the image. Missing while it has focus. */
  surround?: Record<string, string>;
  /** From the corner of the image. */
  masks: Box[];
  nodes: RecordNode[];
}

export const TEXT_LABEL = '#text';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

const all = (value: string, names: string | string[]): Record<string, string> =>
  Object.fromEntries((typeof names === 'string' ? names.split(/\s+/) : names).map((name) => [name, value]));

/** Longhands in the order in which their shorthand takes them. */
export const SHORTHANDS = {
  margin: SIDES.map((side) => `margin-${side}`),
  padding: SIDES.map((side) => `padding-${side}`),
  'border-width': SIDES.map((side) => `border-${side}-width`),
  'border-style': SIDES.map((side) => `border-${side}-style`),
  'border-color': SIDES.map((side) => `border-${side}-color`),
  'border-radius': CORNERS.map((corner) => `border-${corner}-radius`),
  gap: ['row-gap', 'column-gap'],
  overflow: ['overflow-x', 'overflow-y'],
};

/** The recorded properties that children inherit, with the value that a record leaves out at its root. */
export const INHERITED_STYLES: Record<string, string> = {
  color: 'rgb(0, 0, 0)',
  'font-family': '',
  'font-size': '16px',
  'font-weight': '400',
  'font-stretch': '100%',
  ...all(
    'normal',
    `font-style font-variant font-feature-settings font-variation-settings line-height letter-spacing white-space
    word-break overflow-wrap color-scheme`,
  ),
  ...all('none', 'text-transform text-shadow list-style-image stroke stroke-dasharray'),
  ...all('0px', 'word-spacing text-indent border-spacing stroke-dashoffset -webkit-text-stroke-width'),
  ...all('auto', 'accent-color text-underline-offset image-rendering scrollbar-color'),
  ...all('1', 'fill-opacity stroke-opacity'),
  'text-align': 'start',
  direction: 'ltr',
  'writing-mode': 'horizontal-tb',
  visibility: 'visible',
  'list-style-type': 'disc',
  'list-style-position': 'outside',
  'border-collapse': 'separate',
  fill: 'rgb(0, 0, 0)',
  'stroke-width': '1px',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'fill-rule': 'nonzero',
  'text-wrap-style': 'auto',
  hyphens: 'manual',
  'tab-size': '8',
};

/** The other recorded properties, with the value that a record leaves out. */
export const OWN_STYLES: Record<string, string> = {
  display: 'block',
  position: 'static',
  'box-sizing': 'content-box',
  ...all('auto', 'width height min-width min-height top right bottom left z-index aspect-ratio flex-basis'),
  ...all('none', 'max-width max-height float'),
  ...all('0px', [...SHORTHANDS.margin, ...SHORTHANDS.padding, ...SHORTHANDS['border-width']]),
  ...all('none', SHORTHANDS['border-style']),
  ...all('currentcolor', SHORTHANDS['border-color']),
  ...all('0px', SHORTHANDS['border-radius']),
  ...all('normal', 'row-gap column-gap justify-content justify-items align-items align-content'),
  ...all('visible', SHORTHANDS.overflow),
  'background-color': 'rgba(0, 0, 0, 0)',
  'background-position': '0% 0%',
  'background-repeat': 'repeat',
  'background-clip': 'border-box',
  'background-origin': 'padding-box',
  'grid-template-areas': 'none',
  ...all('auto', 'grid-auto-rows grid-auto-columns'),
  ...all(
    'none',
    `background-image border-image-source box-shadow outline-style text-decoration-line transform translate rotate
    scale filter backdrop-filter clip-path mask-image grid-template-columns grid-template-rows -webkit-line-clamp`,
  ),
  ...all('0px', 'outline-width outline-offset'),
  ...all('currentcolor', 'outline-color text-decoration-color'),
  ...all(
    'auto',
    'background-size text-decoration-thickness align-self justify-self grid-column grid-row column-count table-layout',
  ),
  ...all('normal', 'mix-blend-mode content'),
  ...all('0', 'flex-grow order'),
  ...all('1', 'flex-shrink opacity'),
  'text-decoration-style': 'solid',
  'text-overflow': 'clip',
  'vertical-align': 'baseline',
  'flex-direction': 'row',
  'flex-wrap': 'nowrap',
  'grid-auto-flow': 'row',
  'object-fit': 'fill',
  'object-position': '50% 50%',
};
