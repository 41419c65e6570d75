export interface ScreenshotMethods {}
