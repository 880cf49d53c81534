import { Bookmark, BookmarkMinus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { View } from '@/engine/view/view';
import { useChannel, useEngine, useMessagesAt, useView } from '../engine-context';
import { Card } from '../inbox/card';
import { CardItem, CardList } from '../inbox/card-list';
import { usePlace } from '../inbox/place';
import { messageIn, pathOf, PointedMessage } from '../inbox/pointed-message';
import { RemoveButton } from '../inbox/remove-button';
import { EmptyState } from '../kit/empty-state';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';

function SavedMessage({ saved }: { saved: View['saved'][number] }): ReactNode {
  const { commands } = useEngine();
  const { channelId, messageId, position } = saved;
  const channel = useChannel(channelId);
  const [found] = useMessagesAt([saved]);
  const place = usePlace(channel, messageIn(found)?.threadId !== undefined);
  const unsave = (): Promise<void> => commands.save({ id: messageId, channelId, position }, false);
  return (
    <CardItem testId="saved-item">
      <Card
        href={channel && pathOf(saved, found)}
        {...place}
        actions={<RemoveButton icon={BookmarkMinus} label={t('saved.remove')} remove={unsave} />}
      >
        <PointedMessage channelId={channelId} found={found} shown="whole" />
      </Card>
    </CardItem>
  );
}

export function SavedPage(): ReactNode {
  const saved = useView((view) => view.saved);
  return (
    <>
      <PageHeader title={t('saved.title')} />
      <div className="flex min-h-0 flex-1 flex-col overflow-y-auto">
        {saved.length === 0 ? (
          <EmptyState icon={Bookmark} title={t('saved.empty')}>
            {t('saved.emptyHint')}
          </EmptyState>
        ) : (
          <CardList label={t('saved.title')} items={saved}>
            {(each) => <SavedMessage key={each.messageId} saved={each} />}
          </CardList>
        )}
      </div>
    </>
  );
}
