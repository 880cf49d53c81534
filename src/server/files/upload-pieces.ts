// An object cannot grow, so an upload is kept as pieces, each named after the bytes that it holds. No piece changes,
// and pieces may overlap: a request that has lost its lock can only add again what its successor adds.

const PIECES_TO_MERGE = 16;

/** `end` is not included. */
export interface Piece {
  start: number;
  end: number;
}

/** Holds no bytes, and says that the upload exists. */
export const BEGINNING: Piece = { start: 0, end: 0 };

/** No id holds a dot. */
export function piecesPrefix(id: string): string {
  return `uploads/${id}.`;
}

export function pieceKey(id: string, { start, end }: Piece): string {
  return `${piecesPrefix(id)}${start}-${end}`;
}

export function parsePiece(key: string): Piece {
  const [, start, end] = /(\d+)-(\d+)$/.exec(key) ?? [];
  return { start: Number(start), end: Number(end) };
}

export function isBeginning({ end }: Piece): boolean {
  return end === 0;
}

/** Those that lead from the first byte on without a gap, each further than the one before. */
export function chainOf(pieces: Piece[]): Piece[] {
  const chain: Piece[] = [];
  let length = 0;
  for (const piece of [...pieces].sort((first, second) => first.start - second.start || second.end - first.end)) {
    if (piece.start > length || piece.end <= length) continue;
    chain.push(piece);
    length = piece.end;
  }
  return chain;
}

/**
 * The stretch at the end of a chain that is worth storing as one piece, since a slow link makes thousands of small ones.
 * Its first piece at least doubles, so that the same bytes are not copied again and again.
 */
export function stretchToMerge(chain: Piece[], mostBytes: number): Piece | undefined {
  const [first, last] = [chain.at(-PIECES_TO_MERGE), chain.at(-1)];
  if (!first || !last) return undefined;
  const size = last.end - first.start;
  return size <= mostBytes && size >= 2 * (first.end - first.start) ? { start: first.start, end: last.end } : undefined;
}
