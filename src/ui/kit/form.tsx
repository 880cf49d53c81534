import { createContext, use, useId, useState, type ComponentProps, type ReactNode } from 'react';
import { t } from '../language/translate';
import { ProxySignInButton } from '../sync/proxy-sign-in';
import { Button } from './button';
import { explain, fieldOf } from './explain';
import { Input } from './input';

interface FormError {
  field: string | undefined;
  message: string;
}

const ErrorContext = createContext<FormError | undefined>(undefined);

interface FormProps {
  /** Throws to show an error, beside its field if it names one. What was typed stays. */
  onSubmit: (valueOf: (field: string) => string) => Promise<unknown>;
  submitLabel: string;
  busyLabel?: string;
  submitLook?: 'primary' | 'danger';
  /** The form is a screen of its own, so its button takes the whole width. */
  isWide?: boolean;
  children: ReactNode;
}

export function Form({
  onSubmit,
  submitLabel,
  busyLabel = submitLabel,
  submitLook = 'primary',
  isWide,
  children,
}: FormProps): ReactNode {
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<FormError>();

  async function submit(form: HTMLFormElement): Promise<void> {
    const values = new FormData(form);
    setIsBusy(true);
    setError(undefined);
    try {
      await onSubmit((field) => (values.get(field) as string | null) ?? '');
    } catch (failure) {
      const field = fieldOf(failure);
      const input = field ? form.elements.namedItem(field) : null;
      if (input instanceof HTMLElement) input.focus();
      setError({ field: input ? field : undefined, message: explain(failure) });
    } finally {
      setIsBusy(false);
    }
  }

  return (
    <form
      noValidate
      className="grid gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) void submit(event.currentTarget);
      }}
    >
      {error && !error.field && (
        <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm text-danger">
          {error.message}
        </p>
      )}
      {error?.message === t('failure.proxy') && <ProxySignInButton />}
      <ErrorContext value={error}>{children}</ErrorContext>
      <Button type="submit" look={submitLook} className={isWide ? 'mt-1 h-10' : 'justify-self-end'} disabled={isBusy}>
        {isBusy ? busyLabel : submitLabel}
      </Button>
    </form>
  );
}

/** Shows its form's error in place of the hint, if that error names this field. */
export function Field({
  label,
  hint,
  beside,
  ...props
}: ComponentProps<'input'> & { label: string; hint?: string; beside?: ReactNode }): ReactNode {
  const formError = use(ErrorContext);
  const error = props.name && formError?.field === props.name ? formError.message : undefined;
  const id = useId();
  const note = error ?? hint;
  const input = <Input id={id} aria-invalid={error !== undefined} aria-describedby={note && `${id}-note`} {...props} />;
  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="text-sm font-medium">
        {label}
      </label>
      {beside ? (
        <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-2">
          {input}
          {beside}
        </div>
      ) : (
        input
      )}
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
