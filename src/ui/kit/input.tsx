import type { ComponentProps, ReactNode } from 'react';
import { isComposing } from './keyboard';

export function Input({ className = '', onKeyDown, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <input
      className={`touch-target h-10 w-full rounded-lg border border-line-strong bg-ground px-3 text-page-start font-normal [unicode-bidi:plaintext] focus-visible:-outline-offset-1 aria-invalid:border-danger ${className}`}
      onKeyDown={(event) => {
        if (!isComposing(event)) onKeyDown?.(event);
        // The Enter that picks a word in an input method must not submit the form.
        else if (event.key === 'Enter') event.preventDefault();
      }}
      {...props}
    />
  );
}
