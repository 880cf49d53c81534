import type { ReactNode } from 'react';
import { useMayBeOnline, useView } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { useRemoteOnRequest } from '../metered/use-remote-on-request';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { Item, Section } from '../settings/layout';
import { RenewDialog, SetUpDialog, TurnOffDialog } from './dialogs';

export function OwnSecondFactorSection(): ReactNode {
  const isRequired = useView((view) => view.workspace?.requiresSecondFactor === true);
  // A dialog that closes may have been opened from elsewhere, or have lost its answer.
  const trigger = [useMayBeOnline(), useIsOverlayOpen()].join();
  const {
    value: factor,
    error,
    reload,
    askButton,
  } = useRemoteOnRequest((accounts) => accounts.secondFactor(), trigger);
  const opener = (label: string, dialog: ReactNode): ReactNode => (
    <Button small onClick={() => openOverlay(() => dialog)}>
      {label}
    </Button>
  );
  return (
    <Section title={t('secondFactor.title')} hint={t(isRequired ? 'secondFactor.hintRequired' : 'secondFactor.hint')}>
      {factor ? (
        <Item title={t('secondFactor.app')} note={t(factor.on ? 'secondFactor.isOn' : 'secondFactor.isOff')}>
          {opener(
            t(factor.on ? 'secondFactor.replace' : 'secondFactor.setUp'),
            <SetUpDialog {...factor} onChanged={reload} />,
          )}
        </Item>
      ) : (
        <Item note={error ?? t(askButton ? 'metered.notFetched' : 'device.asking')}>{askButton}</Item>
      )}
      {factor?.on && (
        <Item
          title={t('secondFactor.codesTitle')}
          note={t('secondFactor.codesLeft', { count: factor.recoveryCodesLeft })}
        >
          {opener(t('secondFactor.renew'), <RenewDialog onChanged={reload} />)}
        </Item>
      )}
      {factor?.on && !isRequired && (
        <Item>{opener(t('secondFactor.turnOff'), <TurnOffDialog onChanged={reload} />)}</Item>
      )}
    </Section>
  );
}
