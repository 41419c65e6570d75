declare namespace Cypress {
  type PositionType =
    'topLeft' | 'top' | 'topRight' | 'left' | 'center' | 'right' | 'bottomLeft' | 'bottom' | 'bottomRight';
  type ScrollPosition = 'top' | 'bottom' | 'center' | 'nearest' | 'start' | 'end';
  type scrollBehaviorOptions = false | ScrollPosition | { block?: ScrollPosition; inline?: ScrollPosition };

  interface Forceable {
    /** Acts without waiting for the element to be visible, enabled, still and uncovered. */
    force: boolean;
  }
  interface ActionableOptions extends Loggable, Timeoutable, Forceable {
    waitForAnimations: boolean;
    animationDistanceThreshold: number;
    scrollBehavior: scrollBehaviorOptions;
  }
  type ModifierKey = `${'alt' | 'cmd' | 'command' | 'control' | 'ctrl' | 'meta' | 'option' | 'shift'}Key`;
  interface ClickOptions extends ActionableOptions, Record<ModifierKey, boolean> {
    multiple: boolean;
  }
  interface CheckOptions extends ActionableOptions {}
  interface ClearOptions extends ActionableOptions {}
  interface SelectOptions extends ActionableOptions {}
  interface TypeOptions extends ActionableOptions {
    /** Milliseconds between keys. */
    delay: number;
    /** False types `{enter}` as those seven characters. */
    parseSpecialCharSequences: boolean;
    /** False keeps modifiers held after the command. */
    release: boolean;
  }
  interface TriggerOptions extends ActionableOptions {
    bubbles: boolean;
    cancelable: boolean;
    eventConstructor: string;
  }
  interface ScrollToOptions extends Loggable, Timeoutable {
    duration: number | string;
    easing: 'swing' | 'linear';
    ensureScrollable: boolean;
  }
  interface ScrollIntoViewOptions extends ScrollToOptions {
    offset: { top?: number; left?: number };
  }
  interface SelectFileOptions extends ActionableOptions {
    action: 'select' | 'drag-drop';
  }
  interface FileReferenceObject {
    contents: unknown;
    fileName?: string;
    mimeType?: string;
    lastModified?: number;
  }
  type FileReference = string | ArrayBufferView | FileReferenceObject;

  interface Chainable<Subject = any> {
    click(position: PositionType, options?: Partial<ClickOptions>): Chainable<Subject>;
    click(x: number, y: number, options?: Partial<ClickOptions>): Chainable<Subject>;
    click(options?: Partial<ClickOptions>): Chainable<Subject>;
    dblclick: Chainable<Subject>['click'];
    rightclick: Chainable<Subject>['click'];
    check(values: string | string[], options?: Partial<CheckOptions>): Chainable<Subject>;
    check(options?: Partial<CheckOptions>): Chainable<Subject>;
    uncheck: Chainable<Subject>['check'];
    /** Picks options by value, text or index. */
    select(
      choice: string | number | (string | number)[],
      options?: Partial<SelectOptions>,
    ): Chainable<Subject>;
    selectFile(
      files: FileReference | FileReference[],
      options?: Partial<SelectFileOptions>,
    ): Chainable<Subject>;
    /** Types text, with special keys in braces: `'Ada{enter}'`. */
    type(text: string, options?: Partial<TypeOptions>): Chainable<Subject>;
    clear(options?: Partial<ClearOptions>): Chainable<Subject>;
    /** Presses a real key in the focused element. */
    press(key: string | number, options?: CommonOptions): Chainable<null>;
    focus(options?: CommonOptions): Chainable<Subject>;
    blur(options?: Partial<Loggable & Timeoutable & Forceable>): Chainable<Subject>;
    submit(options?: CommonOptions): Chainable<Subject>;
    /** Dispatches one event. Other keys of the options become its properties. */
    trigger(event: string, options?: Partial<TriggerOptions> & ObjectLike): Chainable<Subject>;
    trigger(
      event: string,
      position: PositionType,
      options?: Partial<TriggerOptions> & ObjectLike,
    ): Chainable<Subject>;
    trigger(
      event: string,
      x: number,
      y: number,
      options?: Partial<TriggerOptions> & ObjectLike,
    ): Chainable<Subject>;
    scrollTo(position: PositionType, options?: Partial<ScrollToOptions>): Chainable<Subject>;
    scrollTo(x: number | string, y: number | string, options?: Partial<ScrollToOptions>): Chainable<Subject>;
    scrollIntoView(options?: Partial<ScrollIntoViewOptions>): Chainable<Subject>;
  }
}
