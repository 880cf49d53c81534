import { TextDecoder } from 'node:util';
import { CodedError } from '@/domain/validation/errors';

/** Windows saves “Unicode” as UTF-16. Without a mark, the zero half of the first digit or bracket tells. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

// WhatsApp allows 65,536 in a message.
export const MAX_MESSAGE_CHARACTERS = 200_000;

export function notAChat(): CodedError {
  return new CodedError('BAD_USER_INPUT', 'refusal.notAChat');
}

function decode(decoder: TextDecoder, chunk: Uint8Array): string {
  try {
    return decoder.decode(chunk, { stream: true });
  } catch {
    throw chunk.includes(0) ? notAChat() : new CodedError('BAD_USER_INPUT', 'refusal.chatEncoding');
  }
}

/** A text's lines, in one run for each chunk. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string[]> {
  let decoder: TextDecoder | undefined;
  let unfinished = '';
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    // A carriage return at the end may be half of a line break.
    const lines = (unfinished + decode(decoder, chunk)).split(/\r{0,2}\n|\r(?!\r?$)/);
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_MESSAGE_CHARACTERS) throw notAChat();
    yield lines;
  }
  yield [unfinished.trimEnd()];
}
