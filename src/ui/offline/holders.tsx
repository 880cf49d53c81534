import { Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useView } from '../engine-context';
import { useFreshness } from '../inbox/freshness';
import { Moment } from '../inbox/message-body';
import { byName } from '../kit/format';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { distinctionOf } from '../people/directory';

interface Member {
  id: string;
  name: string;
  /** Undefined unless one of their devices has reported that it holds the document. */
  since: number | undefined;
}

function useMembers({ id: messageId, channelId }: MessageView): Member[] {
  const members = useChannel(channelId)?.members ?? [];
  const [holders, people] = [useView((view) => view.holders), useView((view) => view.people)];
  const rows = [...holders.values()].filter((row) => row.messageId === messageId);
  return members
    .flatMap(({ userId }) => people.get(userId) ?? [])
    .filter(({ active, bot }) => active && !bot)
    .map(({ id, name }) => ({ id, name, since: rows.find(({ userId }) => userId === id)?.since }))
    .sort(byName);
}

function MemberRow({ id, name, since }: Member): ReactNode {
  const distinction = useView((view) => distinctionOf(view, id));
  return (
    <li className="flex min-h-11 items-center gap-2.5">
      <Avatar userId={id} className="size-8" />
      <span className="grid min-w-0 flex-1 leading-tight">
        <bdi className="truncate text-page-start">{name}</bdi>
        {distinction && <bdi className="truncate text-page-start text-xs text-ink-soft">{distinction}</bdi>}
      </span>
      {since !== undefined && <Moment time={since} />}
    </li>
  );
}

function Group({ title, members }: { title: string; members: Member[] }): ReactNode {
  return (
    members.length > 0 && (
      <section>
        <h3 className="text-sm font-semibold">{title}</h3>
        <ul aria-label={title}>
          {members.map((member) => (
            <MemberRow key={member.id} {...member} />
          ))}
        </ul>
      </section>
    )
  );
}

function HoldersDialog({ message }: { message: MessageView }): ReactNode {
  const members = useMembers(message);
  const holding = members.filter(({ since }) => since !== undefined);
  const others = members.filter(({ since }) => since === undefined);
  return (
    <Dialog title={t('holders.title')} description={sentences(t('holders.hint'), useFreshness().asOf)}>
      <Group title={t('holders.unconfirmed', { count: others.length })} members={others} />
      <Group title={t('holders.holding', { count: holding.length })} members={holding} />
    </Dialog>
  );
}

/** For whoever pinned a document: how many of the channel's members hold it. It opens the list. */
export function HoldersButton({ message }: { message: MessageView }): ReactNode {
  const members = useMembers(message);
  const holding = members.filter(({ since }) => since !== undefined).length;
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => openOverlay(() => <HoldersDialog message={message} />)}
      className="touch-target flex items-center gap-1.5 text-start font-medium text-accent-ink hover:underline"
    >
      <Smartphone className="size-3.5 shrink-0" />
      {t('holders.summary', { holding, count: members.length })}
    </button>
  );
}
