import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../kit/form';
import { t } from '../language/translate';

export function CodeField(props: ComponentProps<'input'> & { hint?: string }): ReactNode {
  return (
    <Field
      label={t('secondFactor.code')}
      name="code"
      dir="ltr"
      inputMode="numeric"
      autoComplete="one-time-code"
      {...props}
    />
  );
}
