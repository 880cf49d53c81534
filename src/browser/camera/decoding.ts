import { decodeQR } from 'qr/decode.js';

// A slow phone needs longer than the decoder's own 16 ms for its further tries.
const EFFORT = { effort: Infinity, timeLimit: 50 };
/** By how much a picture's scale changes from one edge to the other, across and down. */
const LEANS = [
  [0, 0.15],
  [0, -0.15],
  [0.15, 0],
  [-0.15, 0],
] as const;

/** RGBA. */
interface Square {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

function textIn(picture: Square): string | null {
  try {
    return decodeQR(picture, EFFORT);
  } catch {
    return null;
  }
}

/** The picture in another perspective. */
function leaned({ width: side, data }: Square, [across, down]: readonly [number, number]): Square {
  const from = new Uint32Array(data.buffer, data.byteOffset, side * side);
  const to = new Uint32Array(from.length);
  const middle = side / 2;
  const inside = (offset: number): number => Math.min(side - 1, Math.max(0, Math.round(middle + offset)));
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const x = column - middle;
      const y = row - middle;
      const scale = 1 / (1 + (across * x + down * y) / side);
      to[row * side + column] = from[inside(y * scale) * side + inside(x * scale)] ?? 0;
    }
  }
  return { width: side, height: side, data: new Uint8ClampedArray(to.buffer) };
}

/**
 * Reads the code in each of a camera's pictures. `qr` reads a code that is upright or steeply tilted, but misses most
 * at some angles in between. So a miss is tried once more in another perspective, which is kept while it helps.
 */
export function createDecoder(): (picture: Square) => string | null {
  let misses = 0;
  return (picture) => {
    const text = textIn(picture) ?? textIn(leaned(picture, LEANS[misses % LEANS.length] ?? LEANS[0]));
    if (text === null) misses++;
    return text;
  };
}
