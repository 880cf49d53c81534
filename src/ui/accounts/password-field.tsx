import { use, type ComponentProps, type ReactNode } from 'react';
import { Field } from '../kit/form';
import { SecretField } from '../locks/secret-field';
import { HasLocks } from '../locks/use-lock';

/** A password replaces a forgotten PIN, so a browser with a lock must not remember one for the next person. */
export function PasswordField({ autoComplete, ...props }: ComponentProps<typeof Field>): ReactNode {
  if (use(HasLocks)) return <SecretField kind="passphrase" {...props} />;
  return <Field type="password" autoComplete={autoComplete} {...props} />;
}
