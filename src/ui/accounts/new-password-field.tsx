import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { Field } from '../kit/field';

export function NewPasswordField(props: { label: string; error: string | undefined }): ReactNode {
  return (
    <Field
      name="password"
      type="password"
      autoComplete="new-password"
      hint={`At least ${limits.passwordMinCharacters} characters.`}
      {...props}
    />
  );
}
