/** A position in a trace's `nodes`. A node refers only to nodes before it, so there can be no cycle. */
export type NodeIndex = number;

export interface Point {
  x: number;
  y: number;
}

/** The app's page at one moment. */
export interface TraceSnapshot {
  /** `before` or `after`, when a step has both. */
  name?: string;
  /** A document node. */
  root: NodeIndex;
  url: string;
  viewport: { width: number; height: number };
  /** The elements that the step found or acted on. */
  marked?: NodeIndex[];
  /** Where the pointer acted, in the viewport. */
  point?: Point;
  focused?: NodeIndex;
  /** Whether the focused element matches `:focus-visible`. */
  showsFocus?: boolean;
  /** The innermost element under the real pointer. */
  hovered?: NodeIndex;
}

/** Stands for an image, a font or a style sheet wherever the page had its URL. It is a key of a trace's `assets`. */
export const ASSET_REFERENCE = /\basset:[0-9a-z]+/g;

/** What a selector can tell about an element, and markup cannot. */
export type ElementState = 'checked' | 'indeterminate' | 'selected' | 'modal' | 'popover-open' | 'undefined';

/** What documents and shadow roots have in common. */
interface TreeNode<Child> {
  children: Child[];
  /** Adopted style sheets. */
  sheets?: Child[];
}

export interface DocumentNode<Child = NodeIndex> extends TreeNode<Child> {
  type: 'document';
  quirks?: boolean;
  scroll?: Point;
}

export interface ShadowNode<Child = NodeIndex> extends TreeNode<Child> {
  type: 'shadow';
}

export interface ElementNode<Child = NodeIndex> {
  type: 'element';
  name: string;
  /** Missing for HTML. */
  namespace?: string;
  attributes?: [name: string, value: string][];
  children?: Child[];
  /** Its shadow root, the document of its frame, or its style sheet if that is not its text. */
  inner?: Child;
  /** Of a file input, the names of its files, one to a line. */
  value?: string;
  /** The asset that an image, a canvas or a video shows. */
  picture?: string;
  /** In CSS pixels, for an image whose `srcset` may give it another size than its file's. */
  pictureWidth?: number;
  scroll?: Point;
  states?: ElementState[];
}

/** A style sheet: the texts of its rules, or else an asset. */
export interface SheetNode<Child = NodeIndex> {
  type: 'sheet';
  children: Child[];
  url?: string;
  media?: string;
}

/** A stretch of a long list of children, so that a change to one does not repeat them all. */
export interface RunNode<Child = NodeIndex> {
  type: 'run';
  children: Child[];
}

export type ParentNode<Child = NodeIndex> =
  DocumentNode<Child> | ShadowNode<Child> | ElementNode<Child> | SheetNode<Child> | RunNode<Child>;

/** A string is text. */
export type TraceNode = string | ParentNode;
