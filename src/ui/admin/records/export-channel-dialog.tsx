import { Hash, Lock, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { listExportableChannels, type ExportableChannel } from '@/browser/admin/record';
import { PickList } from '../../kit/pick-list';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';

export function ExportChannelDialog({ onPick }: { onPick: (channel: ExportableChannel) => void }): ReactNode {
  const [query, setQuery] = useState('');
  const { value, error } = useRemote(() => listExportableChannels(query), query);
  const choices = (value ?? []).map((channel) => {
    const Icon = channel.direct ? Users : channel.private ? Lock : Hash;
    return {
      key: channel.id,
      content: () => (
        <>
          <Icon className="size-4 shrink-0 text-ink-soft" />
          <bdi className="truncate">{channel.name}</bdi>
        </>
      ),
      pick: () => {
        closeOverlay();
        onPick(channel);
      },
    };
  });
  return (
    <Dialog title={t('export.choose')} description={t('export.chooseHint')}>
      <PickList
        label={t('account.name')}
        query={query}
        onQuery={setQuery}
        choices={choices}
        whenEmpty={error ?? t(value ? 'export.noChannel' : 'app.oneMoment')}
      />
    </Dialog>
  );
}
