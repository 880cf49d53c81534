import type { ReactNode } from 'react';
import { diffWords, splitWords } from '@/domain/word-diff';

/** `text`, with the words marked in which it differs from `other`. */
export function MarkedText({ text, other }: { text: string; other: string }): ReactNode {
  const words = splitWords(text);
  const parts: ReactNode[] = [];
  let index = 0;
  for (const { start, end } of diffWords(words, splitWords(other))) {
    if (start === end) continue;
    parts.push(words.slice(index, start).join(''), <mark key={start}>{words.slice(start, end).join('')}</mark>);
    index = end;
  }
  return (
    <span dir="auto" className="prose-text block">
      {parts}
      {words.slice(index).join('')}
    </span>
  );
}
