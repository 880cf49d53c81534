import { useEffect, useState, type ReactNode } from 'react';
import { readReturn } from '@/browser/account/provider-visit';
import type { Session, SessionState } from '@/browser/account/session';
import { pathAfterReconnect } from '@/domain/protocol/app-paths';
import { Field, Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { EntryChoices } from './entry-choices';
import { LoginField } from './login-field';
import { UnsentNotice } from './unsent-notice';
import { useEntry } from './use-entry';
import { useProviderReturn } from './use-provider-return';
import { useSignInMethods } from './use-sign-in-methods';

function leadFor(state: SessionState): string {
  if (state.kind === 'ready') return t('signIn.leadKept');
  if (state.kind !== 'revoked') return t('signIn.lead');
  return sentences(t('signIn.leadRevoked'), state.hasUnsentWork && t('signIn.workKept'));
}

export function SignInScreen({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  const account = state.kind === 'ready' ? state.account : undefined;
  const [returned] = useState(() => readReturn(location.search));
  const [next] = useState(() => returned?.visit?.purpose.next ?? pathAfterReconnect(location.search));
  const methods = useSignInMethods();
  const { enter, secondStep } = useEntry(session, next);
  const { isFinishing, failure, link } = useProviderReturn(returned, state.kind === 'starting', enter);
  const [hadNoAccount, setHadNoAccount] = useState(false);
  if (!account && state.kind !== 'starting' && !hadNoAccount) setHadNoAccount(true);

  // The screen has done its job once an account appears, or another tab renews the one that is here.
  useEffect(() => {
    const leave = (): void => navigate(next, { replace: true });
    return hadNoAccount && account ? leave() : session.signInsElsewhere.subscribe(leave);
  }, [session, hadNoAccount, account, next]);

  async function signIn(valueOf: (field: string) => string): Promise<void> {
    const email = valueOf('email');
    await enter(email, (accounts) => accounts.signIn({ email, password: valueOf('password') }));
  }

  if (secondStep) return secondStep;
  if (isFinishing) return <EntryCard title={t('signIn.title')} lead={t('signIn.busy')} />;
  return (
    <EntryCard
      title={t('signIn.title')}
      lead={leadFor(state)}
      footer={account ? <Link href="/chat">{t('app.backToChat')}</Link> : t('signIn.newHere')}
    >
      <EntryChoices methods={methods} purpose={{ next, link }} failure={failure} hint={t('provider.firstTime')}>
        <Form onSubmit={signIn} submitLabel={t('signIn.action')} busyLabel={t('signIn.busy')} isWide>
          <LoginField name="email" autoFocus defaultValue={account?.email} />
          <Field label={t('account.password')} name="password" type="password" autoComplete="current-password" />
        </Form>
        <p className="mt-4 text-[0.8125rem] text-ink-soft">{t('signIn.forgot')}</p>
      </EntryChoices>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
