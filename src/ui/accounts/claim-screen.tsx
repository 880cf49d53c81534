import { useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { Form } from '../kit/form';
import { useObservable } from '../kit/hooks';
import { useRemote } from '../kit/use-remote';
import { t, tagged } from '../language/translate';
import { Link } from '../navigation';
import { backgroundOf, Details } from './background';
import { EntryCard } from './entry-card';
import { EntryChoices } from './entry-choices';
import { LinkCheck } from './link-check';
import { LoginField } from './login-field';
import { NewPasswordField } from './new-password-field';
import { OtherAccountWarning } from './other-account-warning';
import { useEntry } from './use-entry';
import { useSignInMethods } from './use-sign-in-methods';

/** Where a personal link leads. */
export function ClaimScreen({ session, token }: { session: Session; token: string }): ReactNode {
  const { value: link, error, reload } = useRemote((accounts) => accounts.claimLink(token), token);
  const state = useObservable(session.state);
  const [hasEntered, setHasEntered] = useState(false);
  const methods = useSignInMethods();
  const { enter, secondStep } = useEntry(session, '/chat');
  const footer =
    state.kind === 'ready' ? (
      <Link href="/chat">{t('app.backToChat')}</Link>
    ) : (
      tagged('join.haveAccount', { link: (label) => <Link href="/sign-in">{label}</Link> })
    );

  if (secondStep) return secondStep;
  if (link === null) return <EntryCard title={t('account.linkSpent')} lead={t('reset.spent')} footer={footer} />;
  if (!link) return <LinkCheck title={t('join.title')} error={error} onRetry={reload} footer={footer} />;

  const claim = async (valueOf: (field: string) => string): Promise<void> => {
    const login = valueOf('login');
    await enter(login, async (accounts) => {
      const user = await accounts.claimAccount({ token, login, password: valueOf('password') });
      setHasEntered(true);
      return user;
    });
  };
  const { name: workspace, picture } = link.workspace;
  return (
    <EntryCard
      title={t('claim.title', { name: link.name })}
      lead={t(methods.passwords ? 'claim.lead' : 'provider.claimLead', { workspace: workspace ?? 'Waypost' })}
      details={<Details>{backgroundOf(link)}</Details>}
      picture={picture}
      footer={footer}
    >
      {state.kind === 'ready' && !hasEntered && <OtherAccountWarning engine={state.engine} />}
      <EntryChoices methods={methods} purpose={{ next: '/chat', link: { claim: token } }}>
        <Form onSubmit={claim} submitLabel={t('reset.submit')} isWide>
          <LoginField
            name="login"
            hint={t('account.loginHint')}
            readOnly={link.login !== null}
            defaultValue={link.login ?? ''}
          />
          <NewPasswordField label={t('account.password')} />
        </Form>
      </EntryChoices>
    </EntryCard>
  );
}
