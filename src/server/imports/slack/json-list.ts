import { setImmediate } from 'node:timers/promises';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { StoreUnavailable } from '../../files/file-store';
import { fieldsOf, type Fields } from '../../slack-format/json';
import type { ArchiveEntry } from '../archives/archive';
import { checkTextSize } from '../archives/limits';

// Parsing this much at once takes a few milliseconds.
const PARSED_WHOLE = 512 * 1024;

/** Follows a JSON list's text from piece to piece, to find where it may be cut. `JSON.parse` judges the parts. */
class ItemEnds {
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  /** The last comma between two of the list's items, or -1. */
  lastIn(piece: string): number {
    let last = -1;
    for (let index = 0; index < piece.length; index++) {
      const sign = piece[index];
      if (this.#isEscaped) this.#isEscaped = false;
      else if (sign === '"') this.#isInString = !this.#isInString;
      else if (this.#isInString) this.#isEscaped = sign === '\\';
      else if (sign === '[' || sign === '{') this.#depth++;
      else if (sign === ']' || sign === '}') this.#depth--;
      else if (sign === ',' && this.#depth === 1) last = index;
    }
    return last;
  }
}

function parseList(text: string): Fields[] {
  const list: unknown = JSON.parse(text);
  if (!Array.isArray(list)) throw new SyntaxError();
  return list.map(fieldsOf);
}

/** The items of a JSON file, in runs between which the server answers others. */
export async function* readList(entry: ArchiveEntry): AsyncGenerator<Fields[]> {
  checkTextSize(entry);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const ends = entry.size > PARSED_WHOLE ? new ItemEnds() : undefined;
  let text = '';
  try {
    for await (const chunk of entry.chunks()) {
      const piece = decoder.decode(chunk, { stream: true });
      const cut = ends?.lastIn(piece) ?? -1;
      if (cut >= 0) yield parseList(`${text}${piece.slice(0, cut)}]`);
      text = cut >= 0 ? `[${piece.slice(cut + 1)}` : text + piece;
      await setImmediate();
    }
    yield parseList(text + decoder.decode());
  } catch (error) {
    if (error instanceof CodedError || error instanceof StoreUnavailable) throw error;
    // The parser's own message quotes the text, which may hold a token.
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.slackBrokenJson', { name: entry.name }));
  }
}

export async function* itemsOf(entry: ArchiveEntry | undefined): AsyncGenerator<Fields> {
  if (entry) for await (const run of readList(entry)) yield* run;
}
