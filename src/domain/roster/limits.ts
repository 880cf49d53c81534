export const rosterLimits = {
  people: 2_000,
  /** In Base64, it still fits one request. */
  kilobytes: 700,
} as const;
