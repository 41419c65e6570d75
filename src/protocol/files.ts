export interface FileMethods {}
