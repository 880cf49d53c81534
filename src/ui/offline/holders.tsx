import { Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useView } from '../engine-context';
import { useFreshness } from '../inbox/freshness';
import { Moment } from '../inbox/message-body';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { distinctionOf } from '../people/directory';
import { useName } from '../people/names';
import { PeopleGroups } from '../people/people-groups';

interface Holding {
  holderIds: string[];
  otherIds: string[];
  /** When a device of each holder reported that it has the document. */
  since: Map<string, number>;
}

function useHolding({ id: messageId, channelId }: MessageView): Holding {
  const members = useChannel(channelId)?.members ?? [];
  const [holders, people] = [useView((view) => view.holders), useView((view) => view.people)];
  const rows = [...holders.values()].filter((row) => row.messageId === messageId);
  const since = new Map(rows.map((row) => [row.userId, row.since]));
  const ids = members.map(({ userId }) => userId).filter((id) => people.get(id)?.active && !people.get(id)?.bot);
  return { holderIds: ids.filter((id) => since.has(id)), otherIds: ids.filter((id) => !since.has(id)), since };
}

function MemberRow({ id, since }: { id: string; since: number | undefined }): ReactNode {
  const name = useName(id);
  const distinction = useView((view) => distinctionOf(view, id));
  return (
    <div className="flex min-h-11 items-center gap-2.5 px-2">
      <Avatar userId={id} className="size-8" />
      <span className="grid min-w-0 flex-1 leading-tight">
        <bdi className="truncate text-page-start">{name}</bdi>
        {distinction && <bdi className="truncate text-page-start text-xs text-ink-soft">{distinction}</bdi>}
      </span>
      {since !== undefined && <Moment time={since} />}
    </div>
  );
}

function HoldersDialog({ message }: { message: MessageView }): ReactNode {
  const { holderIds, otherIds, since } = useHolding(message);
  const groups = [
    { key: 'others', titleOf: (count: number) => t('holders.unconfirmed', { count }), userIds: otherIds },
    { key: 'holders', titleOf: (count: number) => t('holders.holding', { count }), userIds: holderIds },
  ].filter(({ userIds }) => userIds.length > 0);
  return (
    <Dialog title={t('holders.title')} description={sentences(t('holders.hint'), useFreshness().asOf)}>
      <PeopleGroups groups={groups}>{(id) => <MemberRow id={id} since={since.get(id)} />}</PeopleGroups>
    </Dialog>
  );
}

/** For whoever pinned a document: how many of the channel's members hold it. It opens the list. */
export function HoldersButton({ message }: { message: MessageView }): ReactNode {
  const { holderIds, otherIds } = useHolding(message);
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => openOverlay(() => <HoldersDialog message={message} />)}
      className="touch-target flex items-center gap-1.5 text-start font-medium text-accent-ink hover:underline"
    >
      <Smartphone className="size-3.5 shrink-0" />
      {t('holders.summary', { holding: holderIds.length, count: holderIds.length + otherIds.length })}
    </button>
  );
}
