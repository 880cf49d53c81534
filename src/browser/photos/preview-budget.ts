/** About three seconds of a 50 kbit/s link. A message does not say what its previews weigh, so this stands for each. */
export const PREVIEW_BYTES = 20_000;
