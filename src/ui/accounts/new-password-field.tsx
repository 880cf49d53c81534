import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { t } from '../language/translate';
import { PasswordField } from './password-field';

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const hint = t('account.passwordHint', { count: limits.passwordMinCharacters });
  return <PasswordField label={label} name="password" autoComplete="new-password" hint={hint} />;
}
