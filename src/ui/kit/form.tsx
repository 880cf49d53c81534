import { useState, type ReactNode } from 'react';
import { ProxySignInButton } from '../sync/proxy-sign-in';
import { explain, fieldOf, PROXY_WANTS_SIGN_IN } from './explain';

interface FormState {
  isBusy: boolean;
  errorOf: (field: string) => string | undefined;
}

interface FormProps {
  /** Throws to show an error, beside its field if it names one. What was typed stays. */
  onSubmit: (valueOf: (field: string) => string) => Promise<unknown>;
  children: (state: FormState) => ReactNode;
}

export function Form({ onSubmit, children }: FormProps): ReactNode {
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<{ field: string | undefined; message: string }>();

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
      {error?.message === PROXY_WANTS_SIGN_IN && <ProxySignInButton />}
      {children({ isBusy, errorOf: (field) => (error?.field === field ? error.message : undefined) })}
    </form>
  );
}
