import { emojiNamed } from './emoji';
import { fieldsOf, listOf, textOf, type Fields } from './json';
import { dateText } from './mrkdwn';
import type { References } from './references';
import { BOLD, ITALIC, linkSpans, STRUCK, textSpans, type Passage, type Span } from './spans';

// With a quote around them, deeper lists would pass the depth that our markup draws.
const DEEPEST_LIST = 6;

function emojiOf(element: Fields): string {
  const [name, tone] = [textOf(element.name), textOf(element.skin_tone)];
  const points = textOf(element.unicode).match(/\b(?:10|[\da-f])?[\da-f]{4}\b/g) ?? [];
  const given = textOf(points.map((point) => String.fromCodePoint(parseInt(point, 16))).join(''));
  return emojiNamed(tone ? `${name}::skin-tone-${tone}` : name) ?? (given || `:${name}:`);
}

function elementSpans(element: Fields, style: number, references: References): Span[] {
  const text = textOf(element.text);
  switch (element.type) {
    case 'user':
      return [references.person(textOf(element.user_id), '', style)];
    case 'channel':
      return [references.channel(textOf(element.channel_id), '', style)];
    case 'broadcast':
      return [references.everyone(style)];
    case 'usergroup':
      return textSpans(references.group(textOf(element.usergroup_id)), style);
    case 'emoji':
      return textSpans(emojiOf(element), style);
    case 'date':
      return textSpans(dateText(element.timestamp, textOf(element.fallback)), style);
    default:
      return element.url
        ? linkSpans(textOf(element.url), text, style)
        : textSpans(text || textOf(element.value), style);
  }
}

function spansOf({ elements }: Fields, references: References): Span[] {
  return listOf(elements).flatMap((element) => {
    const { bold, italic, strike, code } = fieldsOf(element.style);
    const style = (bold ? BOLD : 0) + (italic ? ITALIC : 0) + (strike ? STRUCK : 0);
    const spans = elementSpans(element, style, references);
    const isCode =
      code && spans.every((span) => span.kind === 'text' || ('address' in span && span.address === span.text));
    return isCode ? [{ kind: 'code', text: spans.map(({ text }) => text).join(''), style }] : spans;
  });
}

/** A link in code is given as it was typed. */
function codeOf({ elements }: Fields, references: References): string {
  const words = listOf(elements).map(
    (element) => textOf(element.text) || textOf(element.url) || elementSpans(element, 0, references)[0]?.text,
  );
  return words.join('');
}

function countOf(value: unknown, most: number): number {
  return typeof value === 'number' && value > 0 ? Math.min(Math.floor(value), most) : 0;
}

export function readRichText(block: Fields, references: References): Passage[] {
  return listOf(block.elements).flatMap((part): Passage[] => {
    if (part.type === 'rich_text_preformatted') return [{ kind: 'code', text: codeOf(part, references) }];
    if (part.type !== 'rich_text_list')
      return [{ kind: part.type === 'rich_text_quote' ? 'quote' : 'paragraph', spans: spansOf(part, references) }];
    return listOf(part.elements).map((item, index) => ({
      kind: 'item',
      depth: countOf(part.indent, DEEPEST_LIST),
      marker: part.style === 'ordered' ? `${countOf(part.offset, 1e6) + index + 1}.` : '-',
      spans: spansOf(item, references),
    }));
  });
}
