import {
  Bold,
  Code,
  Italic,
  Link,
  List,
  ListChecks,
  ListOrdered,
  SquareCode,
  Strikethrough,
  TextQuote,
  type LucideIcon,
} from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { replaceText } from '../kit/replace-text';
import { t } from '../language/translate';
import {
  continueChecklist,
  toggleBullets,
  toggleCodeBlock,
  toggleLink,
  toggleMarker,
  toggleNumbers,
  toggleQuote,
  toggleTasks,
  type Toggle,
} from './formatting';

interface Format {
  label: () => string;
  icon: LucideIcon;
  toggle: Toggle;
  /** With Ctrl, or with Command on a Mac. */
  key: string;
  shift?: boolean;
}

export const formats: Format[] = [
  { label: () => t('markup.bold'), icon: Bold, toggle: toggleMarker('**'), key: 'B' },
  { label: () => t('markup.italic'), icon: Italic, toggle: toggleMarker('_'), key: 'I' },
  { label: () => t('markup.strike'), icon: Strikethrough, toggle: toggleMarker('~~'), key: 'X', shift: true },
  { label: () => t('markup.link'), icon: Link, toggle: toggleLink, key: 'U', shift: true },
  { label: () => t('markup.numbers'), icon: ListOrdered, toggle: toggleNumbers, key: '7', shift: true },
  { label: () => t('markup.bullets'), icon: List, toggle: toggleBullets, key: '8', shift: true },
  { label: () => t('markup.checklist'), icon: ListChecks, toggle: toggleTasks, key: 'L', shift: true },
  { label: () => t('markup.quote'), icon: TextQuote, toggle: toggleQuote, key: '9', shift: true },
  { label: () => t('markup.code'), icon: Code, toggle: toggleMarker('`'), key: 'E' },
  { label: () => t('markup.codeBlock'), icon: SquareCode, toggle: toggleCodeBlock, key: 'E', shift: true },
];

function isApple(): boolean {
  return /Mac|iP/.test(navigator.userAgent);
}

export function keysOf({ key, shift }: Format): string[] {
  return [isApple() ? '⌘' : t('keyboard.ctrl'), ...(shift ? [t('keyboard.shift')] : []), key];
}

export function formatShortcuts(): [string, string[]][] {
  return formats.map((format) => [format.label(), keysOf(format)]);
}

/** Replaces only what differs, in one step that can be undone. */
export function applyFormat(field: HTMLTextAreaElement, { toggle }: Pick<Format, 'toggle'>): void {
  const { value, selectionStart, selectionEnd } = field;
  const { text, start, end } = toggle({ text: value, start: selectionStart, end: selectionEnd });
  const [before, after] = [[...value], [...text]];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  field.focus();
  if (text !== value) {
    const from = before.slice(0, head).join('').length;
    field.setSelectionRange(from, before.slice(0, before.length - tail).join('').length);
    replaceText(field, from, after.slice(head, after.length - tail).join(''));
  }
  field.setSelectionRange(start, end);
}

/** For an Enter that does not send. Returns whether it was in a checklist. */
export function breakLine({ target }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLTextAreaElement)) return false;
  const next = continueChecklist({ text: target.value, start: target.selectionStart, end: target.selectionEnd });
  if (next) applyFormat(target, { toggle: () => next });
  return next !== undefined;
}

/** Returns whether the key was one of a format. */
export function formatByKey({ target, key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  // On a Mac, Ctrl with a letter moves the caret. On many keyboards Shift+7 is the slash, which lists the shortcuts.
  if (!(isApple() ? metaKey : ctrlKey) || altKey || key === '/') return false;
  // Falls back on the physical key, for a digit under Shift and for a layout that has no Latin letters.
  const pressed = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace(/^(Key|Digit)/, '');
  const format = formats.find((each) => each.key === pressed && (each.shift ?? false) === shiftKey);
  if (!format || !(target instanceof HTMLTextAreaElement)) return false;
  applyFormat(target, format);
  return true;
}
