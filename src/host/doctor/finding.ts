export interface Finding {
  /** A `problem` would stop the run or fail tests; a `note` would not. */
  severity: 'fine' | 'note' | 'problem';
  message: string;
}
