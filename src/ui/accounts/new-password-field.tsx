import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { Field } from '../kit/form';

export function NewPasswordField({ label }: { label: string }): ReactNode {
  const hint = `At least ${limits.passwordMinCharacters} characters.`;
  return <Field label={label} name="password" type="password" autoComplete="new-password" hint={hint} />;
}
