import { useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { TextButton } from '../kit/button';
import { Form } from '../kit/form';
import { useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { CodeField } from '../second-factor/code-field';
import { NewKeyForm } from '../second-factor/new-key';
import { RecoveryCodes } from '../second-factor/recovery-codes';
import { EntryCard } from './entry-card';
import { LinkCheck } from './link-check';

interface SecondStepProps {
  session: Session;
  email: string | undefined;
  onDone: () => void;
  onBack: () => void;
}

/** Asks for a code, or sets up the second factor that the workspace requires. */
export function SecondStep({ session, email, onDone, onBack }: SecondStepProps): ReactNode {
  const { value: step, error, reload } = useRemote((accounts) => accounts.secondStep());
  const [toKeep, setToKeep] = useState<{ codes: string[]; onDone: () => void }>();

  async function finish(code: string): Promise<void> {
    await session.enter(email, async (accounts) => {
      const { user, recoveryCodes: codes } = await accounts.finishSignIn(code);
      // Opening the account takes this screen away.
      if (codes) await new Promise<void>((resolve) => setToKeep({ codes, onDone: resolve }));
      setToKeep(undefined);
      return user;
    });
    onDone();
  }

  const title = t('secondFactor.title');
  const footer = (
    <TextButton className="text-accent-ink" onClick={onBack}>
      {t('secondFactor.startAgain')}
    </TextButton>
  );
  if (toKeep) {
    return (
      <EntryCard title={t('secondFactor.codesTitle')} lead={t('secondFactor.codesHint')}>
        <RecoveryCodes {...toKeep} />
      </EntryCard>
    );
  }
  if (step === null) return <EntryCard title={title} lead={t('refusal.challengeEnded')} footer={footer} />;
  if (!step) return <LinkCheck title={title} error={error} onRetry={reload} footer={footer} />;
  if (step.newKey) {
    return (
      <EntryCard title={t('secondFactor.setUpTitle')} lead={t('secondFactor.requiredLead')} footer={footer}>
        <NewKeyForm newKey={step.newKey} onCode={finish} />
      </EntryCard>
    );
  }
  return (
    <EntryCard title={title} lead={t('secondFactor.lead')} footer={footer}>
      <Form
        onSubmit={(valueOf) => finish(valueOf('code'))}
        submitLabel={t('signIn.action')}
        busyLabel={t('signIn.busy')}
        isWide
      >
        <CodeField autoFocus />
      </Form>
      <p className="mt-4 text-[0.8125rem] text-ink-soft">{t('secondFactor.lost')}</p>
    </EntryCard>
  );
}
