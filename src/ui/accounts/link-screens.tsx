import { useEffect, useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import type { Engine } from '@/engine/engine';
import { Button } from '../kit/button';
import { explain, PROXY_WANTS_SIGN_IN } from '../kit/explain';
import { Field, Form } from '../kit/form';
import { isolate } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { useRemote } from '../kit/use-remote';
import { Link, navigate } from '../navigation';
import { ProxySignInButton } from '../sync/proxy-sign-in';
import { EntryCard } from './entry-card';
import { NewPasswordField } from './new-password-field';

interface LinkScreenProps {
  session: Session;
  token: string;
}

function OtherAccountWarning({ engine }: { engine: Engine }): ReactNode {
  const { people, accountId } = useObservable(engine.view);
  return (
    <p role="alert" className="mb-4 rounded-lg bg-warning/14 px-3 py-2 text-sm">
      This browser is signed in as {isolate(people.get(accountId)?.name ?? 'someone else')}, and going on ends that. If
      the link is not yours, pass it on unused.
    </p>
  );
}

export function ResetScreen({ session, token }: LinkScreenProps): ReactNode {
  const { value: link, error, reload } = useRemote((accounts) => accounts.resetLink(token), token);
  const state = useObservable(session.state);
  const footer =
    state.kind === 'ready' ? <Link href="/chat">Back to the chat</Link> : <Link href="/sign-in">Sign in instead</Link>;

  if (link === null) {
    return (
      <EntryCard
        title="This link no longer works"
        lead="It has been used or has expired. If you chose a password with it, sign in with that. Otherwise ask an owner or admin for a new link."
        footer={footer}
      />
    );
  }
  if (!link) {
    return (
      <EntryCard title="Choose a new password" lead={error ?? 'Checking the link…'} footer={footer}>
        {error && (error === PROXY_WANTS_SIGN_IN ? <ProxySignInButton /> : <Button onClick={reload}>Try again</Button>)}
      </EntryCard>
    );
  }

  const reset = async (valueOf: (field: string) => string): Promise<void> => {
    await session.enter(link.email, (accounts) => accounts.resetPassword({ token, password: valueOf('password') }));
    navigate('/chat', { replace: true });
  };
  return (
    <EntryCard
      title="Choose a new password"
      lead={`For the account of ${isolate(link.name)}. Its other devices will be signed out, and its API tokens revoked.`}
      footer={footer}
    >
      {state.kind === 'ready' && state.account.id !== link.accountId && <OtherAccountWarning engine={state.engine} />}
      <Form onSubmit={reset} submitLabel="Save and sign in" isWide>
        {/* A field, so that a password manager knows whose password changes. */}
        <Field label="Email" autoComplete="username" readOnly className="text-ink-soft" value={link.email} />
        <NewPasswordField label="New password" />
      </Form>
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
  return <EntryCard title="Waypost demo" lead={error ?? 'Signing you in…'} />;
}
