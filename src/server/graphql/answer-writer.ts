import { Readable } from 'node:stream';

const PIECE_CHARACTERS = 1_000_000;

/**
 * Whether it is written part by part. GraphQL makes the objects of its result without a prototype, so any other is a
 * scalar's value. So is a list of lists or of strings: a packed page or some ids, which are bounded, and far quicker to
 * write whole.
 */
function isContainer(value: unknown): value is object {
  if (Array.isArray(value)) return !value.every((item) => Array.isArray(item) || typeof item === 'string');
  return typeof value === 'object' && value !== null && !Object.getPrototypeOf(value);
}

/** The JSON of a result's data, in pieces of about a megabyte. It yields all but the last, which it returns. */
function* piecesOf(data: unknown): Generator<string, string> {
  let text = '{"data":';
  function* write(container: object): Generator<string, void> {
    const isList = Array.isArray(container);
    let separator = '';
    text += isList ? '[' : '{';
    for (const key of isList ? container.keys() : Object.keys(container)) {
      const value = (container as Record<string | number, unknown>)[key] ?? null;
      text += isList ? separator : `${separator}${JSON.stringify(key)}:`;
      separator = ',';
      const isPackedRow = isList && Array.isArray(value);
      if (!isPackedRow && isContainer(value)) yield* write(value);
      else text += JSON.stringify(value);
      if (text.length < PIECE_CHARACTERS) continue;
      yield text;
      text = '';
    }
    text += isList ? ']' : '}';
  }
  if (isContainer(data)) yield* write(data);
  else text += 'null';
  return `${text}}`;
}

/**
 * An answer as JSON. A thousand of the longest messages come to 80 MB, so a long one is a stream, which waits for
 * `nextTurn` before each piece and for its reader.
 */
export function writeAnswer(data: unknown, nextTurn: () => Promise<void>): string | Readable {
  const pieces = piecesOf(data);
  let piece = pieces.next();
  if (piece.done) return piece.value;
  async function* inTurns(): AsyncGenerator<string> {
    for (; !piece.done; piece = pieces.next()) {
      yield piece.value;
      await nextTurn();
    }
    yield piece.value;
  }
  return Readable.from(inTurns(), { objectMode: false });
}

/** To the nearest piece. It stops counting as soon as it knows. */
export function isLongerThan(data: unknown, characters: number): boolean {
  let room = characters;
  for (const piece of piecesOf(data)) if ((room -= piece.length) < 0) return true;
  return false;
}
