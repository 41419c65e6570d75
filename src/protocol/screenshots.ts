export interface Size {
  width: number;
  height: number;
}

export interface Rectangle extends Size {
  x: number;
  y: number;
}

/** A captured part of a screenshot, and where it goes in the whole. In CSS pixels. */
export interface PlacedTile extends Rectangle {
  id: number;
}

export interface ScreenshotRequest {
  /** In CSS pixels. */
  size: Size;
  tiles: PlacedTile[];
  /** The user's file name, which may hold folders. */
  name?: string;
  /** Suite, test and hook titles; they name the file when the user has not. */
  titles: string[];
  testAttemptIndex: number;
  testFailure: boolean;
  overwrite: boolean;
  scaled: boolean;
  blackout: string[];
  /** Milliseconds since the epoch. */
  startedAt: number;
}

/** What `after:screenshot` handlers and `onAfterScreenshot` callbacks receive. */
export interface ScreenshotDetails {
  path: string;
  name?: string;
  specName: string;
  /** In bytes. */
  size: number;
  dimensions: Size;
  pixelRatio: number;
  multipart: boolean;
  takenAt: string;
  duration: number;
  testAttemptIndex: number;
  testFailure?: true;
  scaled: boolean;
  blackout: string[];
}

export interface ScreenshotMethods {
  /** Captures this part of the top window and keeps it, under the returned id, until the next save. */
  captureTile(area: Rectangle): Promise<number>;
  saveScreenshot(request: ScreenshotRequest): Promise<ScreenshotDetails>;
}
