import { CloudDownload, FileUp, Pin, PinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useMessagesAt } from '../engine-context';
import { Card } from '../inbox/card';
import { CardItem, CardList } from '../inbox/card-list';
import { messageIn, pathOf, PointedMessage } from '../inbox/pointed-message';
import { RemoveButton } from '../inbox/remove-button';
import { IconButton } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { DocumentNotes } from '../offline/document-notes';
import { ReplaceDialog, useMayReplace } from '../offline/replace-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { useName } from '../people/names';

function PinnedMessage({ pin, canUnpin }: { pin: ChannelView['pins'][number]; canUnpin: boolean }): ReactNode {
  const { commands } = useEngine();
  const { channelId, messageId, position } = pin;
  const [found] = useMessagesAt([pin]);
  const unpin = (): Promise<void> => commands.pin({ id: messageId, channelId, position }, false);
  const message = messageIn(found);
  const actions = (
    <>
      {useMayReplace(message) && message && (
        <IconButton
          icon={FileUp}
          label={t('revision.action')}
          onClick={() => openOverlay(() => <ReplaceDialog message={message} />)}
        />
      )}
      {canUnpin && <RemoveButton icon={PinOff} label={t('pins.remove')} remove={unpin} />}
    </>
  );
  return (
    <CardItem testId="pin-item">
      <Card
        href={pathOf(pin, found)}
        icon={Pin}
        heading={t('pins.by', { name: useName(pin.pinnedBy) })}
        actions={actions}
      >
        <PointedMessage channelId={channelId} found={found} shown="whole" />
        {message && <DocumentNotes pin={pin} message={message} />}
      </Card>
    </CardItem>
  );
}

export function PinList({ channelId }: { channelId: string }): ReactNode {
  const channel = useChannel(channelId);
  return (
    <div className="flex min-h-0 flex-1 flex-col overflow-y-auto">
      {channel?.pins.length ? (
        <CardList label={t('pins.list')} items={channel.pins}>
          {(pin) => <PinnedMessage key={pin.messageId} pin={pin} canUnpin={!channel.archived} />}
        </CardList>
      ) : channel?.hasHistory ? (
        <EmptyState icon={Pin} title={t('pins.empty')}>
          {!channel.archived && t('pins.emptyHint')}
        </EmptyState>
      ) : (
        <EmptyState icon={CloudDownload} title={t('pins.notFetched')}>
          {t('pins.notFetchedHint')}
        </EmptyState>
      )}
    </div>
  );
}
