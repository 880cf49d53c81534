import type { ReactNode } from 'react';
import { unlinkProvider } from '@/browser/admin/provider';
import { loadApi } from '@/browser/api/lazy-client';
import type { RowOf } from '@/domain/rows/row';
import { Button } from '../../kit/button';
import { toast } from '../../kit/toast';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Item } from '../../settings/layout';

/** Whether a person's account is linked to the provider. Nothing without one. */
export function ProviderLink({ person, mayManage }: { person: RowOf<'person'>; mayManage: boolean }): ReactNode {
  const { value: ways } = useRemote(async () => (await loadApi()).provider.waysIn(person.id), person.id);
  const provider = ways?.methods.provider;
  if (!provider || person.bot) return null;
  const confirm = (
    <ConfirmDialog
      title={t('provider.unlinkTitle', { name: person.name, provider })}
      description={t('provider.unlinkHint')}
      confirmLabel={t('provider.unlink')}
      onConfirm={() => unlinkProvider(person.id).then(() => toast(t('provider.unlinked')))}
    />
  );
  return (
    <Item title={provider} note={t(ways.linkedAt === null ? 'provider.notLinked' : 'provider.linked')}>
      {ways.linkedAt !== null && mayManage && (
        <Button small onClick={() => openOverlay(() => confirm)}>
          {t('provider.unlink')}
        </Button>
      )}
    </Item>
  );
}
