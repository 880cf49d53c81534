import { useEffect, useRef, useState, type ReactNode } from 'react';
import { TextButton } from '../kit/button';
import { afterFrames } from '../kit/frames';
import { t } from '../language/translate';
import { useTabMemory } from '../tab-memory';

// Well beyond what a folded text shows, so that unfolding is never for a line or two.
const MAX_LINES = 30;
const MAX_CHARACTERS = 4_000;

export function needsFolding(text: string): boolean {
  return text.length > MAX_CHARACTERS || text.split('\n', MAX_LINES + 1).length > MAX_LINES;
}

interface FoldingProps {
  messageId: string;
  /** The person has come for this message, perhaps for a word far down in it. */
  isWanted: boolean;
  children: ReactNode;
}

export function Folding({ messageId, isWanted, children }: FoldingProps): ReactNode {
  const { unfolded } = useTabMemory();
  const [isOpen, setIsOpen] = useState(unfolded.has(messageId));
  if (isWanted && !isOpen) setIsOpen(true);
  useEffect(() => void (isOpen && unfolded.add(messageId)), [unfolded, messageId, isOpen]);
  const box = useRef<HTMLDivElement>(null);

  const readOn = (): void => {
    const row = box.current?.closest('article');
    if (!row) return;
    const { top } = row.getBoundingClientRect();
    row.focus({ preventScroll: true });
    setIsOpen(true);
    // A list that follows its end would scroll past the unfolded text, so the row's top is brought back.
    afterFrames(2, () => row.getBoundingClientRect().top < Math.min(top, 0) && row.scrollIntoView());
  };

  return (
    <>
      <div
        ref={box}
        className={isOpen ? '' : 'max-h-[15lh] overflow-clip mask-b-from-80%'}
        // The keyboard can reach a link in the hidden part.
        onFocus={({ target }) => target.matches(':focus-visible') && setIsOpen(true)}
      >
        {children}
      </div>
      {!isOpen && (
        <TextButton className="text-[0.8125rem] text-accent-ink" onClick={readOn}>
          {t('message.showAll')}
        </TextButton>
      )}
    </>
  );
}
