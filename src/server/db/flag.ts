/** Flags are 0 or 1, times are ms and JSON is text, which every SQL database reads alike. */
export type Flag = number;
