import { useId, type ComponentProps, type ReactNode } from 'react';
import { isComposing } from './keyboard';

export function Input({ className = '', onKeyDown, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <input
      className={`touch-target h-10 w-full rounded-lg border border-line-strong bg-ground px-3 font-normal focus-visible:-outline-offset-1 aria-invalid:border-danger ${className}`}
      onKeyDown={(event) => {
        if (!isComposing(event)) onKeyDown?.(event);
        // The Enter that picks a word in an input method must not submit the form.
        else if (event.key === 'Enter') event.preventDefault();
      }}
      {...props}
    />
  );
}

interface FieldProps extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  error?: string;
}

export function Field({ label, hint, error, ...props }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      <Input id={id} aria-invalid={error !== undefined} aria-describedby={note && `${id}-note`} {...props} />
      {note && (
        <p
          id={`${id}-note`}
          role={error && 'alert'}
          className={`text-[0.8125rem] ${error ? 'text-danger' : 'text-ink-soft'}`}
        >
          {note}
        </p>
      )}
    </div>
  );
}
