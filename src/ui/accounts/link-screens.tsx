import { useEffect, useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { explain } from '../kit/explain';
import { Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { EntryChoices } from './entry-choices';
import { LinkCheck } from './link-check';
import { LoginField } from './login-field';
import { NewPasswordField } from './new-password-field';
import { OtherAccountWarning } from './other-account-warning';
import { useEntry } from './use-entry';
import { useSignInMethods } from './use-sign-in-methods';

interface LinkScreenProps {
  session: Session;
  token: string;
}

export function ResetScreen({ session, token }: LinkScreenProps): ReactNode {
  const { value: link, error, reload } = useRemote((accounts) => accounts.resetLink(token), token);
  const state = useObservable(session.state);
  const methods = useSignInMethods(token);
  const { enter, secondStep } = useEntry(session, '/chat');
  const footer =
    state.kind === 'ready' ? (
      <Link href="/chat">{t('app.backToChat')}</Link>
    ) : (
      <Link href="/sign-in">{t('reset.signInInstead')}</Link>
    );

  if (secondStep) return secondStep;
  if (link === null) {
    return <EntryCard title={t('account.linkSpent')} lead={t('reset.spent')} footer={footer} />;
  }
  const title = t(methods.passwords ? 'reset.title' : 'provider.resetTitle');
  if (!link) return <LinkCheck title={title} error={error} onRetry={reload} footer={footer} />;

  const reset = async (valueOf: (field: string) => string): Promise<void> => {
    await enter(link.email, (accounts) => accounts.resetPassword({ token, password: valueOf('password') }));
  };
  return (
    <EntryCard title={title} lead={t('reset.lead', { name: link.name })} footer={footer}>
      {state.kind === 'ready' && state.account.id !== link.accountId && <OtherAccountWarning engine={state.engine} />}
      <EntryChoices methods={methods} purpose={{ next: '/chat', link: { reset: token } }}>
        <Form onSubmit={reset} submitLabel={t('reset.submit')} isWide>
          {/* A field, so that a password manager knows whose password changes. */}
          <LoginField readOnly value={link.email} />
          <NewPasswordField label={t('account.newPassword')} />
        </Form>
      </EntryChoices>
    </EntryCard>
  );
}

export function DemoScreen({ session, token }: LinkScreenProps): ReactNode {
  const [error, setError] = useState<string>();
  useEffect(() => {
    session
      .enter(undefined, (accounts) => accounts.enterDemo(token))
      .then(
        () => navigate('/chat', { replace: true }),
        (failure: unknown) => setError(explain(failure)),
      );
  }, [session, token]);
  return <EntryCard title={t('account.demo')} lead={error ?? t('account.demoSigningIn')} />;
}
