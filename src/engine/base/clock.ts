export interface Clock {
  now: () => number;
  /** Returns a function that cancels. */
  after: (delay: number, run: () => void) => () => void;
}
