export const SECOND = 1_000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The last moment that a `Date` can hold. */
export const LATEST_DATE = 8.64e15;
