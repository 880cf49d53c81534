import { useEffect, useState, type ReactNode } from 'react';
import type { Session, SessionState } from '@/browser/account/session';
import { Field, Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { UnsentNotice } from './unsent-notice';

function wantedPath(): string {
  const next = new URLSearchParams(location.search).get('next');
  return next?.startsWith('/chat/') ? next : '/chat';
}

function leadFor(state: SessionState): string {
  if (state.kind === 'ready') return 'Your messages and drafts on this device are kept.';
  if (state.kind !== 'revoked') return 'Team chat that keeps working when the network does not.';
  const removal =
    'This device was signed out from elsewhere, or its account was deactivated. It no longer holds any history.';
  return state.hasUnsentWork
    ? `${removal} Some unsent work is kept, and is sent only if its owner signs in and reviews it.`
    : removal;
}

export function SignInScreen({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  const account = state.kind === 'ready' ? state.account : undefined;
  const [next] = useState(wantedPath);
  const [hadNoAccount, setHadNoAccount] = useState(false);
  if (!account && state.kind !== 'starting' && !hadNoAccount) setHadNoAccount(true);

  // The screen has done its job once an account appears, or another tab renews the one that is here.
  useEffect(() => {
    const leave = (): void => navigate(next, { replace: true });
    return hadNoAccount && account ? leave() : session.signInsElsewhere.subscribe(leave);
  }, [session, hadNoAccount, account, next]);

  async function signIn(valueOf: (field: string) => string): Promise<void> {
    const email = valueOf('email');
    await session.enter(email, (accounts) => accounts.signIn({ email, password: valueOf('password') }));
    navigate(next, { replace: true });
  }

  return (
    <EntryCard
      title="Sign in to Waypost"
      lead={leadFor(state)}
      footer={
        account ? (
          <Link href="/chat">Back to the chat</Link>
        ) : (
          'New here? You need an invitation link. On a new server, it is the one printed at start.'
        )
      }
    >
      <Form onSubmit={signIn} submitLabel="Sign in" busyLabel="Signing in…" isWide>
        <Field
          label="Email"
          name="email"
          type="email"
          autoComplete="username"
          autoFocus
          defaultValue={account?.email}
        />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
      </Form>
      <p className="mt-4 text-[0.8125rem] text-ink-soft">
        Forgot your password? Ask an owner or admin of your workspace for a reset link. An owner can ask whoever runs
        the server.
      </p>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
