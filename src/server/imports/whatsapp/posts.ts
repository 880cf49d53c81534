import { isBlank } from '@/domain/text/clean';
import { authorNameOf } from './authors';
import { notes } from './notes';

/** What an entry says, once WhatsApp's own notes are taken off. */
export interface Post {
  author: string;
  /** In WhatsApp's markup. With a file, its caption. */
  text: string;
  isEdited: boolean;
  /** An export without media has only a note in the file's place, which is then its name. */
  fileName?: string;
}

type HoldsFile = (name: string) => boolean;

const AUTHOR = /^([^\n]{1,120}?):(?: |$|(?=\n))/;
const MARKS = /[\u200e\u200f\u202a-\u202e]/g;
const IPHONE_FILE = /<([^<>:：\n]{1,30})[:：]([^<>\n]{1,300})>/;
const ANDROID_FILE = /^([^\n]{1,300})\s\(([^()\n]{1,40})\)[\u200e\u200f]?(?:\n|$)/;
// An iPhone puts a document's title and length before it, as in “Plan.pdf • 3 pages”.
const DOCUMENT_TITLE = /^(.{1,300}?)(?: • .{1,30})?$/;

function bare(text: string): string {
  return text.replace(MARKS, '').trim();
}

/** Without the marks that set a note apart. Those inside the text are its author's. */
function trimmed(text: string): string {
  const isEdge = (index: number): boolean => /[\s\u200e\u200f]/.test(text.charAt(index));
  let end = text.length;
  while (end > 0 && isEdge(end - 1)) end--;
  return text.slice(0, end).replace(/^[\u200e\u200f]+/, '');
}

/** As in: Ana changed the subject to "Plan: B". */
function endsInsideQuotes(text: string): boolean {
  return (text.match(/["“”„«»]/g)?.length ?? 0) % 2 === 1;
}

function withoutNote(body: string, { index, 0: note }: RegExpExecArray): string {
  return [body.slice(0, index), body.slice(index + note.length)]
    .map((part) => trimmed(part).trimStart())
    .filter(Boolean)
    .join('\n');
}

/** A name that the export holds is a file in any language. */
function attachmentIn(body: string, holds: HoldsFile): Pick<Post, 'text' | 'fileName'> | undefined {
  const [iphone, android] = [IPHONE_FILE.exec(body), ANDROID_FILE.exec(body)];
  for (const [match, written, words] of [
    [iphone, iphone?.[2], iphone?.[1]],
    [android, android?.[1], android?.[2]],
  ] as const) {
    const name = bare(written ?? '');
    if (!match || !(holds(name) || (name.includes('.') && notes.attached.test(bare(words ?? ''))))) continue;
    const [first = '', ...rest] = withoutNote(body, match).split('\n');
    const title = DOCUMENT_TITLE.exec(bare(first))?.[1];
    const repeatsName = title !== undefined && [name, name.replace(/^\d{8}-/, '')].includes(title);
    return { text: (repeatsName ? rest : [first, ...rest]).join('\n'), fileName: name };
  }
  const omitted = notes.omitted.exec(body);
  const name = bare(omitted?.[0] ?? '').replace(/^<|>$/g, '');
  return omitted ? { text: withoutNote(body, omitted), fileName: name } : undefined;
}

/** An iPhone writes a notice under the group's name or a member's, and begins it with a direction mark. */
function isSignedNotice(body: string): boolean {
  if (!/^[\u200e\u200f]/.test(body) || /\n|:\/\//.test(body)) return false;
  // People who write from right to left begin their own messages with that mark too.
  return (body.startsWith('\u200e') ? notes.event : notes.encrypted).test(body);
}

/** Reads a chat's entries in order. */
export class PostReader {
  /** What an iPhone signs the group's notices with. In a chat of two, it is the other person. */
  #signature: string | undefined;
  #isFirst = true;

  constructor(private readonly holds: HoldsFile) {}

  read(entry: string): Post | 'notice' | 'deleted' | 'empty' {
    const isFirst = this.#isFirst;
    this.#isFirst = false;
    const [lead, written = ''] = AUTHOR.exec(entry) ?? [];
    const author = authorNameOf(written);
    if (!lead || isBlank(author) || endsInsideQuotes(author) || notes.encrypted.test(author)) return 'notice';

    const whole = entry.slice(lead.length).trimEnd();
    if (notes.deleted.test(bare(whole))) return 'deleted';
    const body = whole.replace(notes.edited, '');
    const isEdited = body !== whole;
    const attachment = attachmentIn(body, this.holds);
    if (attachment) return { author, isEdited, ...attachment };

    const isMarked = /^\u200e(?![^]*(?:\n|:\/\/))/.test(body);
    const isAboutAuthor = isMarked && (author === this.#signature || bare(body).includes(author));
    if (isAboutAuthor || isSignedNotice(body)) {
      if (isFirst) this.#signature = author;
      return 'notice';
    }
    return isBlank(body) ? 'empty' : { author, isEdited, text: trimmed(body) };
  }
}
