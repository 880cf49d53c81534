import { mrkdwnSpans } from '../../slack-format/mrkdwn';
import { References } from '../../slack-format/references';
import type { Passage, Span } from '../../slack-format/spans';
import { writePassages } from '../../slack-format/write-passages';
import type { SourceMessage, SourcePerson } from '../source';
import { authorKeyOf, authorNameOf } from './authors';

const ENTITIES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
// Newer exports enclose the name in isolating marks, and older ones give the number.
const MENTION = /@\u2068([^\u2069\n]{1,120})\u2069|(?<![\w/])@(\d{7,15})\b/;
const SIGNS = new RegExp(`${MENTION.source}|[&<>]`, 'g');
const LINE_START = /^(?:(>)|[-*]|(\d{1,2}\.)) (?=\S)/;

function prosePassages(prose: string, spansOf: (text: string) => Span[]): Passage[] {
  const runs: { start: string | undefined; text: string }[] = [];
  for (const line of prose.split('\n')) {
    const [lead = '', quote, number] = LINE_START.exec(line) ?? [];
    const [start, text, last] = [lead ? (quote ?? number ?? '-') : undefined, line.slice(lead.length), runs.at(-1)];
    if (last && last.start === start && (!start || quote)) last.text += `\n${text}`;
    else runs.push({ start, text });
  }
  return runs.map(({ start, text }) =>
    start && start !== '>'
      ? { kind: 'item', depth: 0, marker: start, spans: spansOf(text) }
      : { kind: start ? 'quote' : 'paragraph', spans: spansOf(text) },
  );
}

/** WhatsApp's markup as ours. Within a line it is Slack's, once the signs that only Slack reads are escaped. */
export function toMarkdown(
  text: string,
  people: ReadonlyMap<string, SourcePerson>,
): Pick<SourceMessage, 'text' | 'mentions'> {
  const person = (reference: string): { id: string; name: string } | undefined => {
    const found = people.get(decodeURIComponent(reference));
    return found && { id: found.key, name: found.name };
  };
  const references = new References({ person, channel: () => undefined, keepsEmojiNames: true }, '');
  const escaped = (typed: string): string =>
    typed.replace(SIGNS, (sign, name?: string, number?: string) => {
      if (!sign.startsWith('@')) return ENTITIES[sign] ?? sign;
      const key = authorKeyOf(authorNameOf(name ?? `+${number}`));
      return people.has(key) ? `<@${encodeURIComponent(key)}>` : `@${number ?? escaped(name ?? '')}`;
    });

  const parts = text.split('```');
  // A fence that nothing closes is text.
  if (parts.length % 2 === 0) parts.push(parts.splice(-2).join('```'));
  const passages: Passage[] = [];
  let prose = '';
  const endProse = (): void => {
    passages.push(...prosePassages(prose, (line) => mrkdwnSpans(escaped(line), references)));
    prose = '';
  };
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 0) prose += part;
    // Three backticks around words of one line only change their typeface.
    else if (/^[^\n`]+$/.test(part)) prose += `\`${part}\``;
    else {
      endProse();
      passages.push({ kind: 'code', text: part });
    }
  }
  endProse();
  const mentions = references.mentions.flatMap(({ name, userIds }) =>
    userIds.map((personKey) => ({ name, personKey })),
  );
  return { text: writePassages(passages), mentions };
}
