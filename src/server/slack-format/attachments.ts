import { buttonsOf, pieceOf, readBlocks, rowOf } from './blocks';
import { listOf, textOf, type Fields } from './json';
import { mrkdwnSpans, readMrkdwn } from './mrkdwn';
import type { CardLook, Piece } from './pieces';
import type { References } from './references';
import { BOLD, linkSpans, type Span } from './spans';

const NAMED_COLORS = new Map([
  ['good', '#2eb886'],
  ['warning', '#daa038'],
  ['danger', '#a30200'],
]);
// Beyond this many seconds, which is the year 5138, a time was given in milliseconds.
const LATEST_SECONDS = 1e11;

function lookOf(attachment: Fields): CardLook {
  const written = textOf(attachment.color).trim().toLowerCase();
  const [, digits] = /^#?([\da-f]{6}|[\da-f]{3})$/.exec(written) ?? [];
  const color = digits ? `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` : NAMED_COLORS.get(written);
  const time = Number(textOf(attachment.ts));
  const at = Math.round(time < LATEST_SECONDS ? time * 1000 : time);
  return { ...(color && { color }), ...(at > 0 && at < LATEST_SECONDS * 1000 && { at }) };
}

function lineOf(words: unknown, link: unknown, style: number, references: References): Span[] {
  const spans = mrkdwnSpans(textOf(words), references, false).map((span) => ({ ...span, style }));
  const label = spans.map(({ text }) => text).join('');
  if (!textOf(link) || !label) return spans;
  const linked = linkSpans(textOf(link), label, style);
  if (!linked.some(({ kind }) => kind === 'link')) return spans;
  if (!spans.some(({ kind }) => kind === 'mention')) return linked;
  // Inside a link, a mention would call nobody.
  return spans.flatMap((span) =>
    span.kind === 'text' && span.text.trim() ? linkSpans(textOf(link), span.text, style) : span,
  );
}

export function readAttachment(attachment: Fields, references: References): Piece[] {
  // Many tools write markup and leave out `mrkdwn_in`. Where it is given, only `text` has markup regardless.
  const { mrkdwn_in: marked } = attachment;
  const proseOf = (role: Piece['role'], name: string, text = attachment[name]): Piece[] =>
    name !== 'text' && Array.isArray(marked) && !marked.includes(name)
      ? rowOf(role, [mrkdwnSpans(textOf(text), references, false)])
      : pieceOf(role, readMrkdwn(textOf(text), references));
  const pretext = proseOf('text', 'pretext');
  const inside = [
    ...rowOf('note', [lineOf(attachment.author_name, attachment.author_link, 0, references)]),
    ...rowOf('title', [lineOf(attachment.title, attachment.title_link, BOLD, references)]),
    ...proseOf('text', 'text'),
    ...readBlocks(attachment.blocks, references),
    ...listOf(attachment.fields).flatMap(({ title, value, short }) => [
      ...rowOf('label', [lineOf(title, '', BOLD, references)]),
      ...proseOf(short ? 'field' : 'wideField', 'fields', value ?? ''),
    ]),
  ];
  if (inside.length + pretext.length === 0) inside.push(...proseOf('text', 'fallback'));
  const card = lookOf(attachment);
  const end = [
    ...rowOf('note', [linkSpans(textOf(attachment.image_url), '')]),
    ...buttonsOf(listOf(attachment.actions)),
    ...rowOf('note', [lineOf(attachment.footer, '', 0, references)]),
  ];
  return [...pretext, ...[...inside, ...end].map((piece) => ({ ...piece, card }))];
}
