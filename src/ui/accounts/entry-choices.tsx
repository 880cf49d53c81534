import { use, useState, type ReactNode } from 'react';
import { visitProvider, type Purpose } from '@/browser/account/provider-visit';
import type { SignInMethods } from '@/domain/protocol/sign-in-methods';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { t } from '../language/translate';
import { HasLocks } from '../locks/use-lock';
import { ProxySignInButton } from '../sync/proxy-sign-in';

interface EntryChoicesProps {
  methods: SignInMethods;
  purpose: Purpose;
  /** Of the last visit. The provider then asks who they are again, since it may have named the wrong account. */
  failure?: string;
  /** Under the provider's button, where a password is the other choice. */
  hint?: string;
  /** The form with the password. */
  children: ReactNode;
}

/** The provider's button and the password's form, as far as the server has each. */
export function EntryChoices({ methods, purpose, failure, hint, children }: EntryChoicesProps): ReactNode {
  const { passwords, provider } = methods;
  const [attempt, setAttempt] = useState<{ isBusy?: boolean; error?: string }>({ error: failure });
  // The provider may still know the last person, whose lock a sign-in would replace.
  const afresh = use(HasLocks) || failure !== undefined;
  const visit = (): void => {
    setAttempt({ isBusy: true });
    visitProvider(purpose, { afresh }).then(
      // Back may bring this page again as it was left.
      () => setAttempt({}),
      (error: unknown) => setAttempt({ error: explain(error) }),
    );
  };
  return (
    <div className="grid grid-cols-1 gap-4">
      {attempt.error && (
        <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm wrap-anywhere text-danger">
          {attempt.error}
        </p>
      )}
      {attempt.error === t('failure.proxy') && <ProxySignInButton />}
      {provider && (
        <Button
          look={passwords ? 'plain' : 'primary'}
          className="min-h-10 wrap-anywhere"
          disabled={attempt.isBusy}
          onClick={visit}
        >
          {attempt.isBusy ? t('app.oneMoment') : t('provider.continue', { provider })}
        </Button>
      )}
      {provider && passwords && (
        <>
          {hint && <p className="-mt-2 text-[0.8125rem] text-ink-soft">{hint}</p>}
          <p className="flex items-center gap-3 text-[0.8125rem] text-ink-soft before:flex-1 before:border-t after:flex-1 after:border-t">
            {t('provider.orPassword')}
          </p>
        </>
      )}
      {passwords && <div>{children}</div>}
    </div>
  );
}
