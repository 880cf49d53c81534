import { isBlank } from '../text/clean';
import { endOfAddress, trimAddress } from './addresses';
import { backtickRuns } from './code-spans';

export type Inline =
  | string
  | { type: 'code'; text: string }
  | { type: 'strong' | 'em' | 's'; children: Inline[] }
  | { type: 'link'; address: string; isBare: boolean; children: Inline[] };

/** A run of markers, or a bracket, that waits for its counterpart. */
interface Opener {
  sign: string;
  /** The node that holds what is left of it as text. */
  index: number;
  length: number;
  wordsBefore: number;
}

// It bounds both the search for a counterpart and how deep emphasis can nest.
const MAX_OPENERS = 8;
const SIGNS = /`+|\*+|_+|~+|[[\]]|(?<![a-z\d])(?:https?:\/\/|mailto:)/gi;
const NOT_PUNCTUATION = /[\da-z]|[^ -~\s]/i;

// Not in 2*4*8, /var/*/log, COUNT(*) or @_name_. Scripts without spaces have to begin their emphasis among letters.
function canOpen(run: string, before: string, after: string): boolean {
  if (!/\S/.test(after) || (run === '*' && /[.,;)\]/]/.test(after))) return false;
  if (run === '_' && /[\p{L}\p{M}]/u.test(before)) return false;
  return !/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{N})/\\@#]/u.test(before);
}

function canClose(run: string, before: string, after: string): boolean {
  // Between slashes it is a pattern of paths, as in src/**/x.
  if (before === '/' && after === '/') return false;
  return /\S/.test(before) && !(run === '_' && /[\p{L}\p{N}]/u.test(after));
}

function joinStrings(nodes: Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (typeof node === 'string' && typeof last === 'string') joined[joined.length - 1] = last + node;
    else if (node !== '') joined.push(node);
  }
  return joined;
}

function withoutLinks(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string' || node.type === 'code') return node;
    return node.type === 'link' ? node.children : { ...node, children: withoutLinks(node.children) };
  });
}

/** Reads a text once, from left to right. Each `read` method returns where to go on. */
class InlineParser {
  readonly #nodes: Inline[] = [];
  #openers: Opener[] = [];
  /** Markers around nothing but punctuation, as in *.*, are not emphasis. */
  #words = 0;
  #codeEnds: Map<number, number | undefined> | undefined;

  constructor(private readonly text: string) {}

  parse(): Inline[] {
    const { text } = this;
    const signs = new RegExp(SIGNS);
    let position = 0;
    for (let match; (match = signs.exec(text)); signs.lastIndex = position) {
      const { index: start, 0: sign } = match;
      this.#addText(text.slice(position, start));
      position = this.#read(sign, start) ?? (this.#addText(sign), start + sign.length);
    }
    this.#addText(text.slice(position));
    return this.#nodes;
  }

  /** Returns undefined if the sign is only text. */
  #read(sign: string, start: number): number | undefined {
    if (sign === '[') return (this.#open(sign), start + 1);
    if (sign === ']') return this.#readLink(start);
    if (sign.startsWith('`')) return this.#readCode(sign, start);
    if (sign.includes(':')) return this.#readAddress(start);
    return /^(\*{1,3}|_|~~)$/.test(sign) ? this.#readMarkers(sign, start) : undefined;
  }

  #addText(text: string): void {
    if (NOT_PUNCTUATION.test(text) && !isBlank(text)) this.#words++;
    this.#nodes.push(text);
  }

  #addWord(node: Inline): void {
    this.#words++;
    this.#nodes.push(node);
  }

  #open(run: string): void {
    const index = this.#nodes.push(run) - 1;
    this.#openers.push({ sign: run.charAt(0), index, length: run.length, wordsBefore: this.#words });
    if (this.#openers.length > MAX_OPENERS) this.#openers.shift();
  }

  /** Uses up `length` of an opener, and takes out the nodes after it. Later openers stay as text. */
  #close(opener: Opener, length: number): Inline[] {
    opener.length -= length;
    this.#openers.length = this.#openers.indexOf(opener) + Math.min(opener.length, 1);
    this.#nodes[opener.index] = opener.sign.repeat(opener.length);
    return joinStrings(this.#nodes.splice(opener.index + 1));
  }

  #readMarkers(run: string, start: number): number {
    const [before, after] = [this.text.charAt(start - 1), this.text.charAt(start + run.length)];
    const opens = canOpen(run, before, after);
    let left = run.length;
    while (left > 0 && canClose(run, before, after)) {
      const opener = this.#openers.findLast(({ sign }) => run.startsWith(sign));
      // Among letters, a ** after an open * begins something of its own, and the other way round.
      if (!opener || opener.wordsBefore === this.#words || (opens && opener.length + run.length === 3)) break;
      const length = Math.min(2, left, opener.length);
      const children = this.#close(opener, length);
      this.#nodes.push({ type: run === '~~' ? 's' : length === 2 ? 'strong' : 'em', children });
      left -= length;
    }
    if (opens && left > 0) this.#open(run.slice(-left));
    else this.#nodes.push(run.slice(0, left));
    return start + run.length;
  }

  #readCode(run: string, start: number): number | undefined {
    this.#codeEnds ??= new Map(backtickRuns(this.text).map((found) => [found.start, found.closedAt]));
    const end = this.#codeEnds.get(start);
    const code = this.text.slice(start + run.length, end ?? 0);
    if (end === undefined || isBlank(code)) return undefined;
    // A space on each side is how code that begins or ends with a backtick is written.
    this.#addWord({ type: 'code', text: code.startsWith(' ') && code.endsWith(' ') ? code.slice(1, -1) : code });
    return end + run.length;
  }

  #readAddress(start: number): number | undefined {
    const end = endOfAddress(this.text, start);
    if (end === undefined) return undefined;
    const markers = this.#openers.map(({ sign, length }) => (sign === '[' ? '' : sign.repeat(length)));
    const address = trimAddress(this.text.slice(start, end), markers.join(''));
    this.#addWord({ type: 'link', address, isBare: true, children: [address] });
    return start + address.length;
  }

  #readLink(bracket: number): number | undefined {
    const opener = this.#openers.findLast(({ sign }) => sign === '[');
    if (!opener) return undefined;
    const start = bracket + 2;
    const end = this.text[bracket + 1] === '(' ? endOfAddress(this.text, start) : undefined;
    const isLabel = (node: Inline): boolean => typeof node !== 'string' || !isBlank(node);
    // A label that is itself an address must not pass for another one.
    const misleads = (node: Inline): boolean =>
      typeof node !== 'string' && node.type === 'link' && node.address !== this.text.slice(start, end);
    const label = end !== undefined && this.text[end] === ')' ? this.#nodes.slice(opener.index + 1) : [];
    if (end === undefined || !label.some(isLabel) || label.some(misleads)) {
      this.#openers.splice(this.#openers.indexOf(opener), 1);
      return undefined;
    }
    const children = withoutLinks(this.#close(opener, 1));
    // Links do not nest, since the inner one would lose its address.
    this.#openers = this.#openers.filter(({ sign }) => sign !== '[');
    this.#addWord({ type: 'link', address: this.text.slice(start, end), isBare: false, children });
    return end + 1;
  }
}

/** Emphasis, code and links. None of them goes on past a blank line. */
export function parseInline(text: string): Inline[] {
  if (text.search(SIGNS) < 0) return [text];
  return joinStrings(text.split(/(?=\n[ \t]*\n)/).flatMap((part) => new InlineParser(part).parse()));
}
