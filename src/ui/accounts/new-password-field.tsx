import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { Field } from '../kit/form';
import { t } from '../language/translate';

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const hint = t('account.passwordHint', { count: limits.passwordMinCharacters });
  return <Field label={label} name="password" type="password" autoComplete="new-password" hint={hint} />;
}
