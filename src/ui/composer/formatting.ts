import { endOfAddress } from '@/domain/markup/addresses';
import { tasksOf } from '@/domain/markup/tasks';

/** A text with its selection. */
export interface Selected {
  text: string;
  start: number;
  end: number;
}

/** Puts the markup on the selection, or takes it off if it is there. */
export type Toggle = (selected: Selected) => Selected;

const BULLET = /^([ \t]*)[-*] +(?! |\[[ x]?\] )/i;
const TASK = /^([ \t]*)(?:([-*+•]|\d{1,9}[.)]) *)?\[ ?[x✓✔]?\] +/i;
const NUMBER = /^([ \t]*)\d{1,9}[.)] +/;
const LINE_START = /^(?:[ \t]*(?:[-*]|\d{1,9}[.)]|#{1,6}|>|\[[ xX]?\]) +)*\s*/;
const FENCE = '```';
const ADDRESS_START = 'https://';

/** Replaces a range, and selects the middle of the three parts that take its place. */
function replace({ text, start, end }: Selected, before: string, inside: string, after: string): Selected {
  const from = start + before.length;
  return {
    text: text.slice(0, start) + before + inside + after + text.slice(end),
    start: from,
    end: from + inside.length,
  };
}

/** A caret within a word stands for that word. */
function withWord(selected: Selected): Selected {
  const { text, start, end } = selected;
  if (start !== end) return selected;
  const [before = ''] = /[@#]?[\p{L}\p{M}\p{N}]*$/u.exec(text.slice(Math.max(0, start - 100), start)) ?? [];
  const [after = ''] = /^[\p{L}\p{M}\p{N}]*/u.exec(text.slice(end)) ?? [];
  return before && after ? { text, start: start - before.length, end: end + after.length } : selected;
}

function withWholeLines({ text, start, end }: Selected): Selected {
  // A selection made by dragging down ends at the start of the next line.
  const lineEnd = text.indexOf('\n', end > start && text[end - 1] === '\n' ? end - 1 : end);
  return { text, start: text.slice(0, start).lastIndexOf('\n') + 1, end: lineEnd < 0 ? text.length : lineEnd };
}

/** A line as what comes before its words, the words, and the space after them. Markers must touch the words. */
function partsOf(line: string): [string, string, string] {
  const [lead = ''] = LINE_START.exec(line) ?? [];
  const words = line.slice(lead.length).trimEnd();
  return [lead, words, line.slice(lead.length + words.length)];
}

/** Finds the marker around a range even outside other markers, as the bold in **_this_**. */
function unwrapAround({ text, start, end }: Selected, marker: string): Selected | undefined {
  const [before = ''] = /[*_~`]*$/.exec(text.slice(Math.max(0, start - 8), start)) ?? [];
  const [after = ''] = /^[*_~`]*/.exec(text.slice(end, end + 8)) ?? [];
  if (!before.includes(marker) || !after.includes(marker)) return undefined;
  const range = { text, start: start - before.length, end: end + after.length };
  return replace(range, before.replace(marker, ''), text.slice(start, end), after.replace(marker, ''));
}

export function toggleMarker(marker: string): Toggle {
  const isWrapped = (words: string): boolean =>
    words.length > 2 * marker.length &&
    words.startsWith(marker) &&
    words.indexOf(marker, marker.length) === words.length - marker.length;
  return (given) => {
    const selected = withWord(given);
    const { text, start, end } = selected;
    const unwrapped = unwrapAround(selected, marker);
    if (unwrapped) return unwrapped;
    const lines = text.slice(start, end).split('\n').map(partsOf);
    const worded = lines.filter(([, words]) => words);
    if (worded.length === 0) {
      // The key that began an emphasis also ends it.
      if (text.startsWith(marker, end)) return { text, start: end + marker.length, end: end + marker.length };
      return replace({ text, start: end, end }, marker, '', marker);
    }
    const isOn = worded.every(([, words]) => isWrapped(words));
    const [[lead, words, space] = ['', '', '']] = lines;
    if (lines.length === 1 && !isOn) return replace(selected, lead + marker, words, marker + space);
    const change = (each: string): string =>
      isOn ? each.slice(marker.length, -marker.length) : isWrapped(each) ? each : marker + each + marker;
    return replace(selected, '', lines.map(([a, each, b]) => a + (each && change(each)) + b).join('\n'), '');
  };
}

function toggleLines(pattern: RegExp, mark: (line: string, index: number) => string): Toggle {
  return (given) => {
    const selected = withWholeLines(given);
    const before = selected.text.slice(selected.start, selected.end);
    const lines = before.split('\n');
    const isOn = before.trim() !== '' && lines.every((line) => pattern.test(line) || line.trim() === '');
    let count = 0;
    const changed = lines.map((line) => {
      const bare = line.replace(pattern, '$1');
      return isOn || (line === '' && lines.length > 1 && !pattern.test('>')) ? bare : mark(bare, count++);
    });
    const result = replace(selected, '', changed.join('\n'), '');
    if (given.start !== given.end) return result;
    const caret = Math.max(selected.start, given.start + result.text.length - given.text.length);
    return { text: result.text, start: caret, end: caret };
  };
}

/** An item of the other kind of list changes its kind. */
function asItem(line: string, marker: string): string {
  return line.replace(TASK, '$1').replace(/^([ \t]*)(?:(?:[-*]|\d{1,9}[.)]) +)?/, `$1${marker} `);
}

export const toggleQuote = toggleLines(/^()>(?: |$)/, (line) => `> ${line}`);
export const toggleBullets = toggleLines(BULLET, (line) => asItem(line, '-'));
export const toggleNumbers = toggleLines(NUMBER, (line, index) => asItem(line, `${index + 1}.`));

export const toggleTasks = toggleLines(TASK, (line) => asItem(line, '- [ ]'));

/** Begins an item below the caret's line, whose words are more likely the list's title than its first task. */
export const startChecklist: Toggle = (given) => {
  const { text, start, end } = withWholeLines(given);
  if (given.start !== given.end || start === end) return toggleTasks(given);
  return replace({ text, start: end, end }, '\n- [ ] ', '', '');
};

/** What Enter does in a checklist: it begins the next item, or after an empty one ends the list. Undefined elsewhere. */
export function continueChecklist(given: Selected): Selected | undefined {
  const { text, start, end } = withWholeLines(given);
  const [box, indent = '', marker = '-'] = TASK.exec(text.slice(start, given.start)) ?? [];
  const above = text.slice(0, start);
  // In a block of code, the line is no task.
  if (!box || tasksOf(`${above}${box}a`).length === tasksOf(above).length) return undefined;
  if (text.slice(start + box.length, end).trim() === '') return replace({ text, start, end }, '', '', '');
  const next = marker.replace(/\d+/, (number) => String(Number(number) + 1));
  return replace(given, `\n${indent}${next} [ ] `, '', '');
}

export const toggleCodeBlock: Toggle = (given) => {
  const { text } = given;
  for (const { index, 0: block, 1: code = '' } of text.matchAll(/^```\w*\n([^]*?)\n```$/gm)) {
    const end = index + block.length;
    if (index <= given.start && given.end <= end) return replace({ text, start: index, end }, '', code, '');
  }
  // With only a caret, the code is yet to come, and what is on its line is not part of it.
  const { start, end } = given;
  const before = start === 0 || text[start - 1] === '\n' ? '' : '\n';
  const after = end === text.length || text[end] === '\n' ? '' : '\n';
  return replace(given, `${before}${FENCE}\n`, text.slice(start, end).replace(/\n$/, ''), `\n${FENCE}${after}`);
};

export function isAddress(text: string): boolean {
  return endOfAddress(text, 0) === text.length;
}

/** Selects whichever of the label and the address is still to be typed. */
export const toggleLink: Toggle = (given) => {
  const { text } = given;
  for (const { index, 0: link, 1: label = '', 2: address = '' } of text.matchAll(/\[([^[\]\n]*)\]\(([^\s()]*)\)/g)) {
    const end = index + link.length;
    if (index <= given.start && given.start < end && given.end <= end)
      return replace({ text, start: index, end }, '', label || (isAddress(address) ? address : ''), '');
  }
  const selected = withWord(given);
  const [lead, words, space] = partsOf(text.slice(selected.start, selected.end));
  if (words === '' || isAddress(words))
    return replace(selected, `${lead}[`, '', `](${words || ADDRESS_START})${space}`);
  return replace(selected, `${lead}[${words}](`, ADDRESS_START, `)${space}`);
};
