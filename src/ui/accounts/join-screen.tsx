import { useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { Field, Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { useRemote } from '../kit/use-remote';
import { t, tagged } from '../language/translate';
import { Link } from '../navigation';
import { EntryCard } from './entry-card';
import { EntryChoices } from './entry-choices';
import { LoginField } from './login-field';
import { NewPasswordField } from './new-password-field';
import { UnsentNotice } from './unsent-notice';
import { useEntry } from './use-entry';
import { useSignInMethods } from './use-sign-in-methods';

export function JoinScreen({ session, token }: { session: Session; token: string }): ReactNode {
  // Without an answer the form is shown all the same, and submitting it says what is wrong.
  const { value: invitation } = useRemote((accounts) => accounts.invitation(token), token);
  const state = useObservable(session.state);
  const isSignedIn = state.kind === 'ready';
  const [hasSubmitted, setHasSubmitted] = useState(false);
  const methods = useSignInMethods();
  const { enter, secondStep } = useEntry(session, '/chat');
  const footer = isSignedIn ? (
    <Link href="/chat">{t('app.backToChat')}</Link>
  ) : (
    tagged('join.haveAccount', { link: (label) => <Link href="/sign-in">{label}</Link> })
  );

  async function signUp(valueOf: (field: string) => string): Promise<void> {
    const input = { invite: token, name: valueOf('name'), email: valueOf('email'), password: valueOf('password') };
    setHasSubmitted(true);
    await enter(input.email, (accounts) => accounts.signUp(input));
  }

  if (secondStep) return secondStep;
  if (invitation === null) {
    return <EntryCard title={t('account.linkSpent')} lead={t('join.spent')} footer={footer} />;
  }
  const workspace = invitation?.workspace;
  const lead = invitation?.forOwner ? t('join.leadForOwner') : t('join.lead');
  return (
    <EntryCard
      title={workspace?.name ? t('join.titleNamed', { workspace: workspace.name }) : t('join.title')}
      picture={workspace?.picture}
      lead={isSignedIn && !hasSubmitted ? t('join.leadSignedIn') : lead}
      footer={footer}
    >
      <EntryChoices methods={methods} purpose={{ next: '/chat', link: { invite: token } }}>
        <Form onSubmit={signUp} submitLabel={t('join.submit')} busyLabel={t('join.busy')} isWide>
          <Field label={t('account.name')} name="name" autoComplete="name" autoFocus />
          <LoginField name="email" hint={t('account.loginHint')} />
          <NewPasswordField label={t('account.password')} />
        </Form>
      </EntryChoices>
      {state.kind === 'ready' && <UnsentNotice engine={state.engine} />}
    </EntryCard>
  );
}
