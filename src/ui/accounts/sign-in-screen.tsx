import { useEffect, useState, type ReactNode } from 'react';
import type { Session } from '@/browser/session';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import { Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { UnsentNotice } from './unsent-notice';

function wantedPath(): string {
  const next = new URLSearchParams(location.search).get('next');
  return next?.startsWith('/chat/') ? next : '/chat';
}

export function SignInScreen({ session }: { session: Session }): ReactNode {
  const state = useObservable(session.state);
  const account = state.kind === 'ready' ? state.account : undefined;
  const [next] = useState(wantedPath);
  const [wasSignedOut, setWasSignedOut] = useState(false);
  if (state.kind === 'signed-out' && !wasSignedOut) setWasSignedOut(true);

  // A tab that had no account follows a sign-in from another tab.
  useEffect(() => {
    if (wasSignedOut && account) navigate(next, { replace: true });
  }, [wasSignedOut, account, next]);

  async function signIn(valueOf: (field: string) => string): Promise<void> {
    const email = valueOf('email');
    await session.enter(email, (accounts) => accounts.signIn({ email, password: valueOf('password') }));
    navigate(next, { replace: true });
  }

  return (
    <EntryCard
      title="Sign in to Waypost"
      lead={
        account
          ? 'Your messages and drafts on this device are kept.'
          : 'Team chat that keeps working when the network does not.'
      }
      footer={
        account ? (
          <Link href="/chat">Back to the chat</Link>
        ) : (
          'New here? You need an invitation link. On a new server, it is the one printed at start.'
        )
      }
    >
      <Form onSubmit={signIn}>
        {({ isBusy, errorOf }) => (
          <>
            <Field
              label="Email"
              name="email"
              type="email"
              autoComplete="username"
              autoFocus
              defaultValue={account?.email}
              error={errorOf('email')}
            />
            <Field
              label="Password"
              name="password"
              type="password"
              autoComplete="current-password"
              error={errorOf('password')}
            />
            <Button type="submit" look="primary" className="mt-1 h-10" disabled={isBusy}>
              {isBusy ? 'Signing in…' : 'Sign in'}
            </Button>
          </>
        )}
      </Form>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
