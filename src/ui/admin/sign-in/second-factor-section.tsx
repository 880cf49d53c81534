import type { ReactNode } from 'react';
import { secondFactors } from '@/browser/admin/second-factor';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Switch } from '../../overlays/switch';
import { useIsOwner } from '../../people/roles';
import { SetUpDialog } from '../../second-factor/dialogs';
import { Item, Row, Section } from '../../settings/layout';

function confirmRequired(on: boolean): void {
  openOverlay(() => (
    <ConfirmDialog
      title={t(on ? 'secondFactor.requireTitle' : 'secondFactor.waiveTitle')}
      description={t(on ? 'secondFactor.requireHint' : 'secondFactor.waiveHint')}
      confirmLabel={t(on ? 'secondFactor.requireConfirm' : 'secondFactor.turnOff')}
      onConfirm={() => secondFactors.setRequired(on)}
    />
  ));
}

export function SecondFactorSection(): ReactNode {
  const isRequired = useView((view) => view.workspace?.requiresSecondFactor === true);
  const isOwner = useIsOwner();
  const { value, error, reload } = useRemote(
    async (accounts) => ({ own: await accounts.secondFactor(), coverage: await secondFactors.coverage() }),
    useMayBeOnline(),
  );
  const mayChange = isOwner && value !== undefined && (isRequired || value.own.on);
  return (
    <Section title={t('secondFactor.title')} hint={t('secondFactor.adminHint')}>
      <Row
        label={t('secondFactor.require')}
        hint={t(isOwner ? 'secondFactor.requireHint' : 'refusal.secondFactorOwnersOnly')}
      >
        {(control) => (
          <Switch {...control} checked={isRequired} disabled={!mayChange} onCheckedChange={confirmRequired} />
        )}
      </Row>
      {isOwner && value?.own.on === false && (
        <Item note={t('refusal.ownSecondFactorFirst')}>
          <Button small onClick={() => openOverlay(() => <SetUpDialog {...value.own} onChanged={reload} />)}>
            {t('secondFactor.setUp')}
          </Button>
        </Item>
      )}
      <Item note={value ? t('secondFactor.coverage', value.coverage) : (error ?? t('device.asking'))} />
    </Section>
  );
}
