import { phrase } from '@/domain/language/phrase';
import { isBlank } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { linesOf, MAX_MESSAGE_CHARACTERS, notAChat } from './lines';
import { readStamp, type Stamp } from './stamps';

/** A dated line, with the undated ones that continue it. */
export interface Entry {
  line: number;
  stamp: Stamp;
  text: string;
}

// Someone may have typed a title above the chat.
const MAX_LINES_BEFORE = 20;
// Past this, dated lines that outnumber the messages are more likely a second export than something pasted.
const MAX_PASTED_LINES = 10;

/** A date with other punctuation than the first was typed or pasted by someone, and continues their message. */
export async function* entriesOf(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Entry[]> {
  let open: Entry | undefined;
  let [number, linesBefore, count] = [0, 0, 0];
  const pasted = { count: 0, firstLine: 0 };
  for await (const lines of linesOf(chunks)) {
    const entries: Entry[] = [];
    for (const line of lines) {
      number++;
      const dated = readStamp(line);
      if (dated && (!open || dated.stamp.shape === open.stamp.shape)) {
        if (open) entries.push(open);
        open = { line: number, stamp: dated.stamp, text: dated.rest };
        count++;
      } else if (open) {
        open.text += `\n${line}`;
        if (dated && pasted.count++ === 0) pasted.firstLine = number;
      } else if (!isBlank(line) && ++linesBefore > MAX_LINES_BEFORE) throw notAChat();

      if (open && open.text.length > MAX_MESSAGE_CHARACTERS)
        throw new CodedError('BAD_USER_INPUT', phrase('refusal.chatLine', { line: open.line }));
    }
    yield entries;
  }
  if (!open) throw notAChat();
  if (pasted.count > Math.max(count, MAX_PASTED_LINES))
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.chatMixed', { line: pasted.firstLine }));
  yield [open];
}
