import { useEffect, useState, type ReactNode } from 'react';
import { summaryOf } from '@/domain/messages/notifications';
import { pageOf } from '@/domain/rows/pages';
import { pageKey } from '@/engine/store/keys';
import { useChannel, useEngine, useView } from '../engine-context';
import { t } from '../language/translate';
import { useLoadedPage } from '../messages/use-loaded-page';
import { nameOf } from '../people/names';

/** The message that a change aims at, as the server has it: a quote would show it with the change applied. */
export function ChangeTarget({ channelId, messageId }: { channelId: string; messageId: string }): ReactNode {
  const engine = useEngine();
  const hasHistory = useChannel(channelId)?.hasHistory;
  const [position, setPosition] = useState<number | null>(null);
  useEffect(() => {
    if (!hasHistory) return;
    engine.messages
      .locate(channelId, messageId, () => undefined)
      .then(() => engine.messages.findHeldPosition(channelId, messageId))
      .then(
        (held) => setPosition(held ?? null),
        // A message that cannot be found shows as "An earlier message".
        () => undefined,
      );
  }, [engine, channelId, messageId, hasHistory]);
  const row = useView((view) =>
    view.pages.get(pageKey(channelId, pageOf(position ?? 0)))?.messages.find(({ id }) => id === messageId),
  );
  useLoadedPage(channelId, position);
  const author = useView((view) => row && nameOf(view, row.authorId));
  return (
    <span className="truncate border-s-2 ps-2 text-[0.8125rem] text-ink-soft">
      {row ? t('format.labelled', { label: author ?? '', value: summaryOf(row) }) : t('message.earlier')}
    </span>
  );
}
