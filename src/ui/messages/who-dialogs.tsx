import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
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

export function PeopleGroup({ title, userIds }: { title: string; userIds: string[] }): ReactNode {
  return <PeopleGroups groups={[{ key: 'all', title, userIds }]}>{drawPerson}</PeopleGroups>;
}

export function ReactorsDialog({ message }: { message: MessageView }): ReactNode {
  const groups = message.reactions.map(({ emoji, userIds }) => ({
    key: emoji,
    title: t('message.reactorCount', { emoji, count: userIds.length }),
    userIds,
  }));
  return (
    <Dialog title={t('message.whoReacted')}>
      <PeopleGroups groups={groups}>{drawPerson}</PeopleGroups>
    </Dialog>
  );
}
