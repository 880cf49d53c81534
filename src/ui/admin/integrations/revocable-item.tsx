import type { ReactNode } from 'react';
import { Button } from '../../kit/button';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Item } from '../../settings/layout';

interface RevocableItemProps {
  name: string;
  note: string;
  before: ReactNode;
  consequence: string;
  onRevoke: () => Promise<unknown>;
}

export function RevocableItem({ name, note, before, consequence, onRevoke }: RevocableItemProps): ReactNode {
  const confirm = (
    <ConfirmDialog
      title={t('token.revokeTitle', { name })}
      description={consequence}
      confirmLabel={t('token.revoke')}
      onConfirm={onRevoke}
    />
  );
  return (
    <Item title={name} note={note} before={before}>
      <Button small aria-label={t('token.revokeNamed', { name })} onClick={() => openOverlay(() => confirm)}>
        {t('token.revoke')}
      </Button>
    </Item>
  );
}
