import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';

/** Windows saves “Unicode” as UTF-16. Without a mark, the zero half of the first digit or bracket tells. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

// WhatsApp allows 65,536 in a message.
export const MAX_MESSAGE_CHARACTERS = 200_000;

export function notAChat(): CodedError {
  return new CodedError('VALIDATION', phrase('refusal.notAChat'));
}

/** A text's lines, in one run for each chunk. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let unfinished = '';
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // A carriage return at the end may be half of a line break.
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split(/\r*\n|\r(?!\r*$)/);
    unfinished = lines.pop() ?? '';
    if (unfinished.length > MAX_MESSAGE_CHARACTERS) throw notAChat();
    yield lines;
  }
  yield [(unfinished + (decoder?.decode() ?? '')).trimEnd()];
}
