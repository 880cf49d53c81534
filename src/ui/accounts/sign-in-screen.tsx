import { useEffect, useState, type ReactNode } from 'react';
import { readReturn } from '@/browser/account/provider-visit';
import type { Session, SessionState } from '@/browser/account/session';
import { pathAfterReconnect } from '@/domain/protocol/app-paths';
import { Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { sentences, t } from '../language/translate';
import { LockScreen } from '../locks/lock-screen';
import { Link, navigate } from '../navigation';
import { revokedByAnswer } from '../parcels/revoked-by-answer';
import { EntryCard } from './entry-card';
import { EntryChoices } from './entry-choices';
import { LoginField } from './login-field';
import { PasswordField } from './password-field';
import { UnsentNotice } from './unsent-notice';
import { useEntry } from './use-entry';
import { useProviderReturn } from './use-provider-return';
import { useSignInMethods } from './use-sign-in-methods';

function leadFor(state: SessionState, isByAnswer: boolean): string {
  if (state.kind === 'ready') return t('signIn.leadKept');
  if (state.kind === 'locked') return t('lock.signInLead');
  if (state.kind !== 'revoked') return t('signIn.lead');
  return sentences(
    isByAnswer && t('parcel.notAccepted'),
    t('signIn.leadRevoked'),
    state.hasUnsentWork && t('signIn.workKept'),
    (isByAnswer || !navigator.onLine) && t('signIn.needsLink'),
  );
}

/** The login of the person on the lock screen who has asked to sign in again. */
function loginAskedFor(state: SessionState): string | undefined {
  const wanted = new URLSearchParams(location.search).get('as');
  if (state.kind !== 'locked') return undefined;
  return state.locks.people.get().find(({ accountId }) => accountId === wanted)?.email;
}

function footerFor({ kind }: SessionState): ReactNode {
  if (kind === 'ready') return <Link href="/chat">{t('app.backToChat')}</Link>;
  return kind === 'locked' ? <Link href="/">{t('lock.back')}</Link> : t('signIn.newHere');
}

export function SignInScreen({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  const isByAnswer = useObservable(revokedByAnswer);
  const account = state.kind === 'ready' ? state.account : undefined;
  const [returned] = useState(() => readReturn(location.search));
  const [next] = useState(() => returned?.visit?.purpose.next ?? pathAfterReconnect(location.search));
  const methods = useSignInMethods();
  // Leaving for the provider locked the account that it is being linked to.
  const mustUnlock = state.kind === 'locked' && returned?.visit?.isLink === true;
  const { enter, secondStep } = useEntry(session, next);
  const { isFinishing, failure, link } = useProviderReturn(returned, state.kind === 'starting' || mustUnlock, enter);
  const [hadNoAccount, setHadNoAccount] = useState(false);
  if (!account && state.kind !== 'starting' && !mustUnlock && !hadNoAccount) setHadNoAccount(true);

  // The screen has done its job once an account appears, or another tab renews the one that is here.
  useEffect(() => {
    const leave = (): void => navigate(next, { replace: true });
    return hadNoAccount && account ? leave() : session.signInsElsewhere.subscribe(leave);
  }, [session, hadNoAccount, account, next]);

  async function signIn(valueOf: (field: string) => string): Promise<void> {
    const email = valueOf('email');
    await enter(email, (accounts) => accounts.signIn({ email, password: valueOf('password') }));
  }

  if (mustUnlock) return <LockScreen locks={state.locks} />;
  if (secondStep) return secondStep;
  if (isFinishing) return <EntryCard title={t('signIn.title')} lead={t('signIn.busy')} />;
  return (
    <EntryCard title={t('signIn.title')} lead={leadFor(state, isByAnswer)} footer={footerFor(state)}>
      <EntryChoices methods={methods} purpose={{ next, link }} failure={failure} hint={t('provider.firstTime')}>
        <Form onSubmit={signIn} submitLabel={t('signIn.action')} busyLabel={t('signIn.busy')} isWide>
          <LoginField name="email" autoFocus defaultValue={account?.email ?? loginAskedFor(state)} />
          <PasswordField label={t('account.password')} name="password" autoComplete="current-password" />
        </Form>
        <p className="mt-4 text-[0.8125rem] text-ink-soft">{t('signIn.forgot')}</p>
      </EntryChoices>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
