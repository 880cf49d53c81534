import { useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useSetting } from '../engine-context';
import { t } from '../language/translate';
import { applyFormat, formats, keysOf } from './formats';

/** One stop for Tab. The arrow keys move within it. */
export function FormatBar({ textarea }: { textarea: RefObject<HTMLTextAreaElement | null> }): ReactNode {
  const [current, setCurrent] = useState(0);
  const hasShortcuts = useSetting('accessibility.keyboardShortcuts');

  const move = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const isForward = (event.key === 'ArrowRight') !== (document.dir === 'rtl');
    const next = (current + (isForward ? 1 : formats.length - 1)) % formats.length;
    event.currentTarget.querySelectorAll('button')[next]?.focus();
  };

  return (
    <div
      role="toolbar"
      aria-label={t('markup.title')}
      onKeyDown={move}
      // Keeps the focus in the text, with its selection.
      onPointerDown={(event) => event.preventDefault()}
      className="flex h-8 items-center before:me-1 before:h-4 before:border-s @max-[30rem]:before:hidden"
    >
      {formats.map((format, index) => (
        <button
          key={index}
          type="button"
          tabIndex={index === current ? 0 : -1}
          aria-label={format.label()}
          title={hasShortcuts ? `${format.label()} (${keysOf(format).join('+')})` : format.label()}
          onFocus={() => setCurrent(index)}
          onClick={() => textarea.current && applyFormat(textarea.current, format)}
          className="flex h-8 w-8 min-w-0 items-center justify-center rounded-lg text-ink-soft transition hover:bg-ink/6 hover:text-ink"
        >
          <format.icon className="size-4 shrink-0" />
        </button>
      ))}
    </div>
  );
}
