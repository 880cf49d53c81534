import type { ReactNode } from 'react';
import { countCharacters, cutText } from '@/domain/text/clean';
import { isolateFileName } from '@/domain/text/direction';

const KEPT = { start: 30, end: 20 };

/** A name wraps, and a very long one loses its middle, since its end often tells one revision from the next. */
export function FileName({ name, className = '' }: { name: string; className?: string }): ReactNode {
  const isLong = countCharacters(name) > KEPT.start + KEPT.end + 1;
  return (
    <bdi title={isLong ? name : undefined} className={`block text-page-start font-medium wrap-anywhere ${className}`}>
      {isolateFileName(isLong ? `${cutText(name, KEPT.start)}…${cutText(name, KEPT.end, 'end')}` : name)}
    </bdi>
  );
}
