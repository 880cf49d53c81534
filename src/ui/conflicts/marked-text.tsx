import type { ReactNode } from 'react';
import { wordSplitterFor } from '@/domain/merging/split-words';
import { diffWords } from '@/domain/merging/word-diff';

/** `text`, with the words marked in which it differs from `other`. */
export function MarkedText({ text, other }: { text: string; other: string }): ReactNode {
  const split = wordSplitterFor([text, other]);
  // As in a merge, a space before the first word lets it match the same word further on.
  const words = split(` ${text}`);
  const parts: ReactNode[] = [];
  let shown = 1;
  const spaced = words.join('');
  for (const { start, end } of diffWords(words, split(` ${other}`))) {
    const changed = words.slice(start, end).join('').trimStart();
    if (!changed) continue;
    const markEnd = words.slice(0, end).join('').length;
    parts.push(spaced.slice(shown, markEnd - changed.length), <mark key={start}>{changed}</mark>);
    shown = markEnd;
  }
  return (
    <span dir="auto" className="prose-text block">
      {parts}
      {spaced.slice(shown)}
    </span>
  );
}
