import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useMessagesAt, useView } from '../engine-context';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { Avatar } from '../people/avatar';
import { useName } from '../people/names';
import { PeopleGroups } from '../people/people-groups';
import { showPerson } from '../people/show-person';

function PersonButton({ userId }: { userId: string }): ReactNode {
  const [name, job] = [useName(userId), useView((view) => view.people.get(userId)?.job)];
  return (
    <button
      type="button"
      onClick={() => showPerson(userId)}
      className="touch-target flex w-full items-center gap-2.5 rounded-lg px-2 py-1 text-start hover:bg-ink/6"
    >
      <Avatar userId={userId} className="size-7" />
      <bdi className="truncate font-medium">{name}</bdi>
      {job && <bdi className="flex-1 truncate text-page-start text-sm text-ink-soft">{job}</bdi>}
    </button>
  );
}

const drawPerson = (userId: string): ReactNode => <PersonButton userId={userId} />;

export function Readers({ userIds }: { userIds: string[] }): ReactNode {
  const titleOf = (count: number): string => t('message.readerCount', { count });
  return <PeopleGroups groups={[{ key: 'all', titleOf, userIds }]}>{drawPerson}</PeopleGroups>;
}

export function ReactorsDialog({ message }: { message: MessageView }): ReactNode {
  const [current] = useMessagesAt([
    { channelId: message.channelId, messageId: message.id, position: message.position },
  ]);
  const groups = (typeof current === 'object' ? current : message).reactions.map(({ emoji, userIds }) => ({
    key: emoji,
    label: emoji,
    titleOf: (count: number) => t('message.reactorCount', { emoji, count }),
    userIds,
  }));
  return (
    <Dialog title={t('message.whoReacted')} description={groups.length === 0 ? t('message.noReactions') : undefined}>
      <PeopleGroups groups={groups}>{drawPerson}</PeopleGroups>
    </Dialog>
  );
}
