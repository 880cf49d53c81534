import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../kit/form';
import { t } from '../language/translate';

/** A plain text field, since a browser's email field would rewrite a domain, and a phone would capitalise a name. */
export function LoginField(props: Omit<ComponentProps<typeof Field>, 'label'>): ReactNode {
  return (
    <Field
      label={t('account.login')}
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      className="read-only:border-transparent read-only:bg-ink/6"
      {...props}
    />
  );
}
