import { useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { Field, Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { useRemote } from '../kit/use-remote';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { NewPasswordField } from './new-password-field';
import { UnsentNotice } from './unsent-notice';

export function JoinScreen({ session, token }: { session: Session; token: string }): ReactNode {
  // Without an answer the form is shown all the same, and submitting it says what is wrong.
  const { value: invitation } = useRemote((accounts) => accounts.invitation(token), token);
  const state = useObservable(session.state);
  const isSignedIn = state.kind === 'ready';
  const [hasSubmitted, setHasSubmitted] = useState(false);
  const footer = isSignedIn ? (
    <Link href="/chat">Back to the chat</Link>
  ) : (
    <>
      Already have an account? <Link href="/sign-in">Sign in</Link>
    </>
  );

  async function signUp(valueOf: (field: string) => string): Promise<void> {
    const input = { invite: token, name: valueOf('name'), email: valueOf('email'), password: valueOf('password') };
    setHasSubmitted(true);
    await session.enter(input.email, (accounts) => accounts.signUp(input));
    navigate('/chat', { replace: true });
  }

  if (invitation === null) {
    return (
      <EntryCard
        title="This link no longer works"
        lead="The invitation has been used or has expired. If you made your account with it, sign in. Otherwise ask for a new one."
        footer={footer}
      />
    );
  }
  const lead = invitation?.forOwner
    ? 'Create the owner’s account, then invite your team.'
    : 'Create your account to join the conversation.';
  return (
    <EntryCard
      title="Welcome to Waypost"
      lead={
        isSignedIn && !hasSubmitted
          ? 'This browser is signed in already. A new account would take its place; to keep both, open the link in another browser or a private window.'
          : lead
      }
      footer={footer}
    >
      <Form onSubmit={signUp} submitLabel="Create account" busyLabel="Creating your account…" isWide>
        <Field label="Name" name="name" autoComplete="name" autoFocus />
        <Field label="Email" name="email" type="email" autoComplete="username" />
        <NewPasswordField label="Password" />
      </Form>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
