import { useEffect, useState, type ReactNode } from 'react';
import type { Session } from '@/browser/session';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { Form } from '../kit/form';
import { Link, navigate } from '../navigation';
import { EntryCard } from './entry-card';
import { NewPasswordField } from './new-password-field';

interface LinkScreenProps {
  session: Session;
  token: string;
}

export function ResetScreen({ session, token }: LinkScreenProps): ReactNode {
  async function reset(valueOf: (field: string) => string): Promise<void> {
    await session.enter(undefined, (accounts) => accounts.resetPassword({ token, password: valueOf('password') }));
    navigate('/chat', { replace: true });
  }
  return (
    <EntryCard
      title="Choose a new password"
      lead="Your other devices will be signed out."
      footer={<Link href="/sign-in">Sign in instead</Link>}
    >
      <Form onSubmit={reset}>
        {({ isBusy, errorOf }) => (
          <>
            <NewPasswordField label="New password" error={errorOf('password')} />
            <Button type="submit" look="primary" className="mt-1 h-10" disabled={isBusy}>
              Save and sign in
            </Button>
          </>
        )}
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
