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
}

/** What a selector can tell about an element, and markup cannot. */
export type ElementState =
  | 'checked'
  | 'indeterminate'
  | 'selected'
  | 'modal'
  | 'popover-open'
  | 'focus'
  | 'focus-visible'
  | 'hover'
  | 'undefined';

/** What documents and shadow roots have in common. */
interface TreeNode<Child> {
  children: Child[];
  /** Adopted style sheets. */
  sheets?: Child[];
}

export interface DocumentNode<Child = NodeIndex> extends TreeNode<Child> {
  type: 'document';
  /** What its relative URLs are resolved against. */
  base: string;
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
  /** Its shadow root, the document of its frame, or its style sheet if scripts have changed that. */
  inner?: Child;
  value?: string;
  /** The URL, among the trace's assets or as `data:`, of what an image, a canvas or a video shows. */
  picture?: string;
  scroll?: Point;
  states?: ElementState[];
}

/** A style sheet, as the texts of its rules. */
export interface SheetNode<Child = NodeIndex> {
  type: 'sheet';
  children: Child[];
  base?: string;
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
