import { Eye, EyeOff } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { Field } from '../kit/form';
import { t } from '../language/translate';
import type { SecretKind } from './secret';

/**
 * A browser offers to store and fill every password field, whatever `autocomplete` says, and would then open the lock
 * for the next person. So a secret goes into a text field that the style masks, marked for extensions to leave alone.
 */
export const UNREMEMBERED = {
  type: 'text',
  autoComplete: 'off',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
  writingsuggestions: 'false',
  'data-1p-ignore': true,
  'data-bwignore': true,
  'data-lpignore': true,
  'data-protonpass-ignore': true,
  'data-form-type': 'other',
} as const;

export const MASKED = '[-webkit-text-security:disc]';

export function SecretField({ kind, ...props }: ComponentProps<typeof Field> & { kind: SecretKind }): ReactNode {
  const [isShown, setIsShown] = useState(false);
  const reveal = (
    <IconButton
      icon={isShown ? EyeOff : Eye}
      label={t('lock.show')}
      aria-pressed={isShown}
      onClick={() => setIsShown(!isShown)}
    />
  );
  return (
    <Field
      {...UNREMEMBERED}
      inputMode={kind === 'pin' ? 'numeric' : 'text'}
      className={isShown ? '' : MASKED}
      beside={kind === 'passphrase' && reveal}
      {...props}
    />
  );
}
