import { INERT, JOINER, withoutGuards } from '@/domain/markup/guards';
import { parseInline, type Inline } from '@/domain/markup/inline';
import { EVERYONE, findMentions, NameIndex } from '@/domain/messages/mentions';
import { isBlank } from '@/domain/text/clean';
import { BOLD, ITALIC, STRUCK, type Span } from './spans';

const MARKERS = [
  [STRUCK, '~~'],
  [BOLD, '**'],
  [ITALIC, '_'],
] as const;
const NODE_STYLES = { strong: BOLD, em: ITALIC, s: STRUCK };
/** Parts a mention from the letters around it, or an `@` from a name that it does not mean. */
const GAP = '\u200b';
const ONLY_EVERYONE = NameIndex.of([{ name: EVERYONE }]);

/** Slack calls a channel by `<!channel>` alone, so the word in someone's text must not. */
export function withoutEveryone(text: string): string {
  const starts = findMentions(text, '@', ONLY_EVERYONE).map(({ start }) => start + 1);
  return [0, ...starts].map((start, index) => text.slice(start, starts[index])).join(GAP);
}

/** Emphasis ends with its line, so that a text can be split or quoted by lines. */
function linesOf(spans: Span[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const span of spans)
    for (const [index, text] of span.text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      const kind = span.kind === 'code' && isBlank(text) ? 'text' : span.kind;
      const last = lines.at(-1)?.at(-1);
      if (last?.kind === kind && last.style === span.style && (kind === 'text' || kind === 'code')) last.text += text;
      else if (text) lines.at(-1)?.push(kind === 'text' ? { kind, text, style: span.style } : { ...span, text });
    }
  return lines;
}

/** Our markup has no emphasis that begins or ends with a space, or that holds nothing but punctuation. */
function withDrawableStyles(line: Span[]): Span[] {
  if (line.every(({ style }) => style === 0)) return line;
  const parts = line.flatMap((span) => {
    if (span.kind !== 'text' || span.style === 0) return span;
    const [start, end] = [span.text.length - span.text.trimStart().length, span.text.trimEnd().length];
    const texts =
      end === 0 ? [span.text] : [span.text.slice(0, start), span.text.slice(start, end), span.text.slice(end)];
    return texts.filter(Boolean).map((text) => ({ ...span, text }));
  });
  const isWord = ({ kind, text }: Span): boolean =>
    kind !== 'text' || (/[\da-z]|[^ -~\s]/i.test(text) && !isBlank(text));
  let before = 0;
  for (const part of parts) {
    if (isWord(part)) before = part.style;
    // Ending one style may end and reopen the others, so punctuation keeps all of the word's or none.
    else if ((part.style & before) !== before) before = 0;
    if (part.text.trim()) part.style = before;
  }
  for (const inOrder of [parts, parts.toReversed()]) {
    let beside = 0;
    for (const part of inOrder) beside = part.style &= part.text.trim() ? part.style : beside;
  }
  return parts;
}

function guarded(text: string, isStyled: boolean): string {
  return text.replace(/\*+|_+|~+|`+|\](?=\(|$)/g, (run, index: number) => {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + run.length)];
    const isInWord = run === '_' && /[a-z\d]/i.test(before) && /[a-z\d]/i.test(after);
    if (isInWord || (run === '~' && before && after)) return run;
    return (isStyled || !before ? INERT : '') + run + INERT;
  });
}

function guardedLabel(label: string): string {
  const isPaired = !/[[\]]/.test(label.replace(/\[[^[\]]*\]/g, ''));
  return guarded(isPaired ? label : label.replaceAll('[', '［').replaceAll(']', '］'), true);
}

/** One more backtick than the longest run in the code. */
export function fenceFor(code: string, least: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));
}

function written(span: Span, isGuarded: boolean): string {
  const { text } = span;
  if (span.kind === 'mention') return text;
  if (span.kind === 'link') {
    if (text === span.address) return isGuarded ? INERT + text + INERT : text;
    return `[${isGuarded ? guardedLabel(text) : text}](${span.address})`;
  }
  if (span.kind === 'text') return withoutEveryone(isGuarded ? guarded(text, span.style !== 0) : text);
  const fence = fenceFor(text, 1);
  const code =
    fence + (/^`|`$/.test(text) || (text.startsWith(' ') && text.endsWith(' ')) ? ` ${text} ` : text) + fence;
  return isGuarded ? JOINER + code + JOINER : code;
}

function writeLine(line: Span[], isGuarded: boolean): string {
  const parts: string[] = [];
  const open: (typeof MARKERS)[number][] = [];
  const restyle = (style: number): void => {
    while (open.some(([bit]) => !(style & bit))) {
      const marker = open.pop()?.[1] ?? '';
      parts.push(isGuarded ? JOINER + marker + INERT : marker);
    }
    for (const marker of MARKERS.filter((each) => style & each[0] && !open.includes(each))) {
      open.push(marker);
      parts.push(isGuarded ? INERT + marker[1] + JOINER : marker[1]);
    }
  };
  let last: Span | undefined;
  for (const span of line) {
    if (span.style !== (last?.style ?? 0)) restyle(span.style);
    const touches =
      last?.kind === 'mention'
        ? /^[\p{L}\p{M}\w]/u.test(span.text)
        : span.kind === 'mention' && /[\p{L}\w/]/u.test(last?.text.at(-1) ?? '');
    const joinsMentions = last?.kind === 'mention' && span.kind === 'mention';
    parts.push(touches || joinsMentions ? GAP : '', written(span, isGuarded));
    last = span;
  }
  if (open.length > 0) restyle(0);
  return parts.join('');
}

function spansOfNodes(nodes: Inline[], style: number): Span[] {
  return nodes.flatMap((node): Span | Span[] => {
    if (typeof node === 'string') return { kind: 'text', text: node, style };
    if (node.type === 'code') return { kind: 'code', text: node.text, style };
    if (node.type !== 'link') return spansOfNodes(node.children, style | NODE_STYLES[node.type]);
    return spansOfNodes(node.children, style).map((span) => ({ ...span, kind: 'link', address: node.address }));
  });
}

/** Equal for two lists of spans that look the same. */
function lookOf(spans: Span[]): string {
  let [look, last] = ['', ''];
  for (const span of spans) {
    const text = withoutGuards(span.text).replace(/[\n\u200b]/g, '');
    const manner = `\0${span.style}${span.kind === 'link' ? span.address : span.kind === 'code' ? '`' : ''}\0`;
    if (!text) continue;
    look += manner === last ? text : manner + text;
    last = manner;
  }
  return look;
}

/** Lines of our Markdown. They get guards only if our parser would otherwise misread them, once `finish` has changed them. */
export function writeSpans(spans: Span[], finish: (lines: string[]) => string[]): string[] {
  const lines = linesOf(spans).map(withDrawableStyles);
  const plain = finish(lines.map((line) => writeLine(line, false)));
  const text = plain.join('\n');
  const isRead = (): boolean => lookOf(spansOfNodes(parseInline(text), 0)) === lookOf(lines.flat());
  // A fence is found before any of a line is read.
  if (!/[*_~`:]/.test(text) || (!text.includes('```') && isRead())) return plain;
  return finish(lines.map((line) => writeLine(line, true)));
}
