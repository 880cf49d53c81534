import MarkdownIt, { type StateInline, type Token } from 'markdown-it';
import { createElement, Fragment, isValidElement, type ReactNode } from 'react';

// A list takes two levels for each of its own.
const MAX_NESTING = 14;

// Chat's share of Markdown. HTML, images and headings and backslash escapes are not in it, so they stay as they were typed.
const parser = new MarkdownIt('zero', { linkify: true, maxNesting: MAX_NESTING }).enable([
  ...['blockquote', 'fence', 'list'],
  ...['backticks', 'emphasis', 'link', 'linkify', 'newline', 'strikethrough'],
]);
// Without this, a file name such as notes.md would be taken for an address.
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.validateLink = (address): boolean => /^(https?:\/\/|mailto:)/i.test(address);

// As in 2*4*8 or /var/*/log. Scripts without spaces are left out, since their emphasis has to begin within a line of letters.
const JOINS_A_MARKER = /[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N})/\\]/u;

parser.inline.State = class extends parser.inline.State {
  override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
    const marker = super.scanDelims(start, canSplitWord);
    const isPlain = JOINS_A_MARKER.test(this.src[start - 1] ?? '') || this.src.startsWith('__', start);
    return { ...marker, can_open: marker.can_open && !isPlain };
  }
};

// Markdown would draw the next line into a quote. In chat it is the answer, so this ends a quote whenever it is asked.
parser.block.ruler.before('paragraph', 'end_of_quote', (_state, _line, _end, isOnlyAsked) => isOnlyAsked, {
  alt: ['blockquote'],
});

// As in >5 knots, + 1 from me, or a dash alone. A character that no text holds hides them from the parser.
const MEANT_AS_TYPED = /^ *(?=>[^\s>]|\+ |[-+*] *$)/gm;
const SHIELD = '\uFDD0';

const TAGS = new Set(['p', 'blockquote', 'ul', 'ol', 'li', 'strong', 'em', 's']);
// Emphasis nests without the parser's limit, and each level is a level of the page.
const MAX_DEPTH = 24;

export interface Renderers {
  text: (text: string) => ReactNode;
  link: (address: string, label: ReactNode, isBare: boolean) => ReactNode;
}

function leafOf(token: Token, renderers: Renderers): ReactNode {
  const content = token.content.replaceAll(SHIELD, '');
  switch (token.type) {
    case 'inline':
      return build(token.children ?? [], renderers);
    case 'fence':
      return <pre dir="ltr">{content.replace(/\n$/, '')}</pre>;
    case 'code_inline':
      return <code>{content}</code>;
    case 'softbreak':
    case 'hardbreak':
      return '\n';
    default:
      return renderers.text(content);
  }
}

/** Room for the longest number of a list, with its full stop and a space. */
function indentFor(items: ReactNode[]): string {
  const digits = items.map((item) => (isValidElement<{ value: string }>(item) ? item.props.value.length : 0));
  return `${Math.max(...digits) + 1.5}ch`;
}

function wrap(opening: Token, children: ReactNode[], renderers: Renderers): ReactNode {
  const content = createElement(Fragment, null, ...children);
  if (opening.type === 'link_open')
    return renderers.link(String(opening.attrGet('href')), content, opening.markup === 'linkify');
  if (opening.hidden || !TAGS.has(opening.tag)) return content;
  if (opening.tag === 'ol') return <ol style={{ paddingInlineStart: indentFor(children) }}>{content}</ol>;
  // A list's numbers are shown as they were typed.
  return createElement(opening.tag, { value: opening.info || undefined }, content);
}

function build(tokens: Token[], renderers: Renderers): ReactNode {
  const root = { children: [] as ReactNode[] };
  const open: { opening: Token; children: ReactNode[] }[] = [];
  let flattened = 0;
  for (const token of tokens) {
    if (token.nesting === 1) {
      if (open.length < MAX_DEPTH) open.push({ opening: token, children: [] });
      else flattened++;
    } else if (token.nesting === 0) {
      const isInLink = open.some(({ opening }) => opening.type === 'link_open');
      (open.at(-1) ?? root).children.push(leafOf(token, isInLink ? { ...renderers, text: (text) => text } : renderers));
    } else if (flattened > 0) {
      flattened--;
    } else {
      const closed = open.pop();
      if (closed) (open.at(-1) ?? root).children.push(wrap(closed.opening, closed.children, renderers));
    }
  }
  return createElement(Fragment, null, ...root.children);
}

/** Makes elements from the parser's tokens. No HTML string exists at any point. */
export function renderMarkdown(text: string, renderers: Renderers): ReactNode {
  const tokens = parser.parse(text.replace(MEANT_AS_TYPED, `$&${SHIELD}`), {});
  // Past its nesting limit the parser drops what is left, and nothing anyone wrote may go missing.
  return tokens.some(({ level, nesting }) => nesting === 1 && level >= MAX_NESTING - 1)
    ? renderers.text(text)
    : build(tokens, renderers);
}
