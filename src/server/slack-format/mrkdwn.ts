import { endOfAddress, trimAddress } from '@/domain/markup/addresses';
import type { References } from './references';
import { BOLD, ITALIC, linkSpans, STRUCK, textSpans, type Passage, type Span } from './spans';

const ENTITIES: Partial<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const STYLES: Partial<Record<string, number>> = { '*': BOLD, _: ITALIC, '~': STRUCK };
// Tools leave < and > unescaped, as in “load < 3”, so only these beginnings make a reference.
const REFERENCE = /<((?:[@#!]|[a-z][a-z\d+.-]{1,20}:(?![\s:]))[^<>|\n]*)(?:\|([^<>\n]*))?>/gi;
const SIGNS = new RegExp(`${REFERENCE.source}|\`([^\`\\n]+)\`|\\*+|_+|~+|\\n|(?<![a-z\\d])https?://`, 'gi');
const WORD = /[\p{L}\p{N}]/u;
const QUOTE = /^(?:&gt;|>) ?/;
const QUOTE_OF_THE_REST = /^(?:&gt;&gt;&gt;|>>>)[ \n]?/m;

function unescaped(text: string): string {
  return text.includes('&') ? text.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? entity) : text;
}

/** `<!date^seconds^format|fallback>` is drawn in each reader's zone, which a stored text cannot be. */
export function dateText(seconds: unknown, fallback: string): string {
  const date = new Date(Number(seconds) * 1000);
  return fallback || (isNaN(date.getTime()) ? '' : `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`);
}

function referenceSpans(target: string, label: string, references: References): Span[] {
  const name = target.slice(1);
  if (target.startsWith('@')) return [references.person(name, label, 0)];
  if (target.startsWith('#')) return [references.channel(name, label, 0)];
  if (!target.startsWith('!')) return linkSpans(target, references.withEmoji(label));
  const [command = '', value = ''] = name.split('^');
  if (/^(channel|here|everyone|group)$/.test(command)) return [references.everyone(0)];
  if (command === 'date') return textSpans(dateText(value, label));
  return textSpans(label || (command === 'subteam' ? `@${value}` : `<${target}>`));
}

/** A marker is text until its counterpart is found, and then switches its style on or off. */
type Token = Span[] | string | { switches: number };

function tokensOf(text: string, references: References, hasMarkup: boolean): Token[] {
  const tokens: Token[] = [];
  const openers = new Map<string, number>();
  const signs = new RegExp(SIGNS);
  let position = 0;
  for (let match; (match = signs.exec(text)); signs.lastIndex = position) {
    const { index, 0: sign, 1: target, 2: label = '', 3: code } = match;
    tokens.push(text.slice(position, index));
    position = index + sign.length;
    const [before, after] = [text.charAt(index - 1), text.charAt(position)];
    const [switches, opener] = [hasMarkup && STYLES[sign], openers.get(sign)];
    if (target) tokens.push(referenceSpans(unescaped(target), unescaped(label), references));
    else if (code && hasMarkup) tokens.push([{ kind: 'code', text: literalText(code, references), style: 0 }]);
    else if (code) tokens.push('`', mrkdwnSpans(code, references, false), '`');
    else if (sign.endsWith('/')) {
      const written = text.slice(index, endOfAddress(text, index) ?? position);
      const address = trimAddress(written, [...openers.keys()].join(''));
      tokens.push(textSpans(unescaped(address)));
      position = index + address.length;
    } else if (switches && opener !== undefined && /\S/.test(before) && !WORD.test(after)) {
      tokens[opener] = { switches };
      tokens.push({ switches });
      openers.delete(sign);
    } else {
      // Not after a backslash, as in a shrug.
      if (switches && !WORD.test(before) && before !== '\\' && /\S/.test(after)) openers.set(sign, tokens.length);
      if (sign === '\n') openers.clear();
      tokens.push(sign);
    }
  }
  tokens.push(text.slice(position));
  return tokens;
}

/** Without `hasMarkup`, as in a title, only links, mentions and emoji are read. */
export function mrkdwnSpans(text: string, references: References, hasMarkup = true): Span[] {
  const spans: Span[] = [];
  let [style, words] = [0, ''];
  const endWords = (): void => {
    if (words) spans.push({ kind: 'text', text: references.withEmoji(unescaped(words)), style });
    words = '';
  };
  for (const token of tokensOf(text, references, hasMarkup)) {
    if (typeof token === 'string') {
      words += token;
      continue;
    }
    endWords();
    if (Array.isArray(token)) for (const span of token) spans.push({ ...span, style });
    else style ^= token.switches;
  }
  endWords();
  return spans;
}

/** Slack makes links and mentions inside code too. There they are only their words. */
function literalText(code: string, references: References): string {
  const shown = code.replace(REFERENCE, (written, target: string, label?: string) => {
    if (target.startsWith('!')) return label ?? written;
    return /^[@#]/.test(target) ? references.nameOf(target, label ?? '') : label || target;
  });
  return unescaped(shown);
}

function prosePassages(text: string, references: References, isQuoted: boolean): Passage[] {
  const runs: { kind: 'quote' | 'paragraph'; lines: string[] }[] = [];
  for (const line of text.split('\n')) {
    const kind = isQuoted || QUOTE.test(line) ? 'quote' : 'paragraph';
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, lines: [] });
    runs.at(-1)?.lines.push(line.replace(QUOTE, ''));
  }
  return runs.map(({ kind, lines }) => ({ kind, spans: mrkdwnSpans(lines.join('\n'), references) }));
}

export function readMrkdwn(text: string, references: References): Passage[] {
  const parts = text.split('```');
  // A fence that nothing closes is text.
  if (parts.length % 2 === 0) parts.push(parts.splice(-2).join('```'));
  let isQuoted = false;
  return parts.flatMap((part, index): Passage[] => {
    if (index % 2 === 1) return [{ kind: 'code', text: literalText(part, references) }];
    const rest = isQuoted ? null : QUOTE_OF_THE_REST.exec(part);
    if (!rest) return prosePassages(index > 0 ? part.replace(/^ /, '') : part, references, isQuoted);
    isQuoted = true;
    return [
      ...prosePassages(part.slice(0, rest.index), references, false),
      ...prosePassages(part.slice(rest.index + rest[0].length), references, true),
    ];
  });
}
