import { useState, type ReactNode } from 'react';
import { useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { SetUpDialog } from './dialogs';

function Request({ onRecheck, needsPassword }: { onRecheck: () => void; needsPassword: boolean }): ReactNode {
  const setUp = (): void =>
    openOverlay(() => <SetUpDialog on={false} needsPassword={needsPassword} onChanged={onRecheck} />);
  return (
    <section
      aria-label={t('secondFactor.setUpTitle')}
      className="m-2 grid shrink-0 gap-2 rounded-xl border border-warning p-3 text-[0.8125rem]"
    >
      <p>{t('secondFactor.request')}</p>
      <Button small look="primary" className="justify-self-start" onClick={setUp}>
        {t('secondFactor.setUp')}
      </Button>
    </section>
  );
}

function RequestIfMissing(): ReactNode {
  const [isOn, setIsOn] = useState(false);
  // A dialog that closes may have set one up in Settings. Someone who has one is not asked about again.
  const trigger = [useMayBeOnline(), useIsOverlayOpen()].join();
  const { value: factor, reload } = useRemote(
    async (accounts) => (isOn ? undefined : accounts.secondFactor()),
    trigger,
  );
  if (factor?.on && !isOn) setIsOn(true);
  return factor?.on === false && <Request needsPassword={factor.needsPassword} onRecheck={reload} />;
}

/** Asks for the second factor that the workspace requires, and blocks nothing. It asks the server, so not while metered. */
export function SecondFactorRequest(): ReactNode {
  return (
    useView(({ workspace, options }) => workspace?.requiresSecondFactor && !options.metered) && <RequestIfMissing />
  );
}
