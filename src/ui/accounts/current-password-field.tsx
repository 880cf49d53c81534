import type { ReactNode } from 'react';
import { t } from '../language/translate';
import { PasswordField } from './password-field';

export function CurrentPasswordField({ isFirst = true }: { isFirst?: boolean }): ReactNode {
  return (
    <PasswordField
      label={t('profile.currentPassword')}
      name="current"
      autoComplete="current-password"
      data-autofocus={isFirst || undefined}
    />
  );
}
