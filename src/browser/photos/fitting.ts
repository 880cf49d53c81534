export interface Size {
  width: number;
  height: number;
}

/** The longer side in pixels, and the most that it may weigh. */
export interface Budget {
  side: number;
  bytes: number;
}

export interface Encoded extends Size {
  blob: Blob;
}

// A panorama or a long screenshot is measured as if it were no longer than this, so that it stays legible.
const LONGEST_SHAPE = 2.5;
// WebP ends at 16,383 pixels.
const LONGEST_SIDE = 16_000;
const SMALLEST_SIDE = 160;
// Below the last of these, fewer pixels look better than coarser ones.
const QUALITIES = [0.82, 0.68, 0.5] as const;

export function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Never enlarges. */
export function sizeWithin(size: Size, side: number): Size {
  const [long, short] = [Math.max(size.width, size.height), Math.min(size.width, size.height)];
  return scaled(size, Math.min(1, side / Math.min(long, LONGEST_SHAPE * short), LONGEST_SIDE / long));
}

/** Gives up quality first and then pixels, until the picture is within its budget. */
export async function fitBudget(
  source: Size,
  budget: Budget,
  encode: (size: Size, quality: number) => Promise<Blob>,
): Promise<Encoded> {
  let size = sizeWithin(source, budget.side);
  let quality: number = QUALITIES[0];
  for (;;) {
    const blob = await encode(size, quality);
    const excess = blob.size / budget.bytes;
    if (excess <= 1) return { ...size, blob };
    // One step of quality saves about a third, so it is skipped where that cannot be enough.
    if (quality > QUALITIES[2]) quality = quality === QUALITIES[0] && excess < 1.5 ? QUALITIES[1] : QUALITIES[2];
    else if (Math.max(size.width, size.height) <= SMALLEST_SIDE) return { ...size, blob };
    else size = scaled(size, 0.95 / Math.sqrt(excess));
  }
}
