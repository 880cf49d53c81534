import type { ReactNode } from 'react';
import { secondFactors } from '@/browser/admin/second-factor';
import type { RowOf } from '@/domain/rows/row';
import { useMayBeOnline } from '../../engine-context';
import { Button } from '../../kit/button';
import { toast } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Item } from '../../settings/layout';
import { useLastKnown } from '../use-last-known';

interface SecondFactorItemProps {
  person: RowOf<'person'>;
  mayManage: boolean;
}

export function SecondFactorItem({ person: { id, name }, mayManage }: SecondFactorItemProps): ReactNode {
  const { value, error } = useRemote(() => secondFactors.has(id), useMayBeOnline());
  const isOn = useLastKnown(value);
  const confirm = (
    <ConfirmDialog
      title={t('secondFactor.resetTitle', { name })}
      description={t('secondFactor.resetHint')}
      confirmLabel={t('secondFactor.reset')}
      onConfirm={() => secondFactors.reset(id).then(() => toast(t('secondFactor.wasReset', { name })))}
    />
  );
  // The devices below it say why the server has not told.
  const unknown = error ? 'admin.notKnown' : 'device.asking';
  const state = isOn === undefined ? unknown : isOn ? 'secondFactor.isOn' : 'secondFactor.isOff';
  return (
    <Item title={t('secondFactor.title')} note={t(state)}>
      {isOn && mayManage && (
        <Button small aria-label={t('secondFactor.resetTitle', { name })} onClick={() => openOverlay(() => confirm)}>
          {t('secondFactor.reset')}
        </Button>
      )}
    </Item>
  );
}
