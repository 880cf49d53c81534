import { endOfAddress, trimAddress } from '@/domain/markup/addresses';
import { isBlank } from '@/domain/text/clean';

/** A span's style is a sum of these. */
export const BOLD = 1;
export const ITALIC = 2;
export const STRUCK = 4;

/** A stretch of what Slack showed, in one style. */
export type Span = { text: string; style: number } & (
  { kind: 'text' | 'code' | 'mention' } | { kind: 'link'; address: string }
);

/** What Slack showed, whichever of its formats said so. */
export type Passage =
  | { kind: 'paragraph' | 'quote' | 'heading'; spans: Span[] }
  | { kind: 'item'; depth: number; marker: string; spans: Span[] }
  | { kind: 'code' | 'markdown'; text: string };

const ADDRESS_START = /(?<![a-z\d])(?:https?:\/\/|mailto:)/gi;

/** Text, with the addresses in it as links, as both Slack and our markup read them. */
export function textSpans(text: string, style = 0): Span[] {
  const spans: Span[] = [];
  let position = 0;
  for (const { index } of text.includes(':') ? text.matchAll(ADDRESS_START) : []) {
    const end = index < position ? undefined : endOfAddress(text, index);
    if (end === undefined) continue;
    const address = trimAddress(text.slice(index, end), '');
    spans.push({ kind: 'text', text: text.slice(position, index), style });
    spans.push({ kind: 'link', text: address, address, style });
    position = index + address.length;
  }
  spans.push({ kind: 'text', text: text.slice(position), style });
  return spans;
}

function percentEncoded(sign: string): string {
  return Buffer.from(sign).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** The address in a form that our markup reads whole. Undefined unless it is for the web or for mail. */
function linkable(written: string): string | undefined {
  const isWhole = (address: string): boolean => endOfAddress(address, 0) === address.length;
  if (isWhole(written)) return written;
  const [host = ''] = /^[a-z]+:(?:\/\/)?[^/?#]*/i.exec(written) ?? [];
  const encoded = host + written.slice(host.length).replace(/[^!-~]|[<>"`()[\]{}]/gu, percentEncoded);
  return isWhole(encoded) ? encoded : undefined;
}

export function linkSpans(written: string, label: string, style = 0): Span[] {
  const address = linkable(written.trim());
  const text = label.replace(/\s+/g, ' ');
  const isBare = isBlank(text) || text === written;
  if (!address) {
    const isSaid = isBlank(written) || written.startsWith('tel:');
    return textSpans(isBare ? written : isSaid ? text : `${text} (${written})`, style);
  }
  // Punctuation at the end of a bare address would be taken for the sentence's.
  const whole = trimAddress(address, '') === address ? address : address.replace(/.$/u, percentEncoded);
  const bare: Span[] = linkable(whole)
    ? [{ kind: 'link', text: whole, address: whole, style }]
    : textSpans(address, style);
  if (isBare) return bare;
  // Our markup lets no label pass for another address, so both are shown.
  if (textSpans(text).length > 1) return [...textSpans(`${text} (`, style), ...bare, ...textSpans(')', style)];
  return [{ kind: 'link', text, address, style }];
}
