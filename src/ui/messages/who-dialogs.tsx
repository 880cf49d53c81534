import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { byName } from '../kit/format';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { Avatar } from '../people/avatar';
import { nameOf } from '../people/names';
import { showPerson } from '../people/show-person';

export function PeopleGroup({ title, userIds }: { title: string; userIds: string[] }): ReactNode {
  const people = useView((view) => view.people);
  const named = userIds.map((id) => ({ id, name: nameOf({ people }, id), job: people.get(id)?.job })).sort(byName);
  return (
    <div>
      <h3 className="mb-1 text-sm font-semibold text-ink-soft">{title}</h3>
      <ul aria-label={title} className="-mx-2">
        {named.map(({ id, name, job }) => (
          <li key={id}>
            <button
              type="button"
              onClick={() => showPerson(id)}
              className="touch-target flex w-full items-center gap-2.5 rounded-lg px-2 py-1 text-start hover:bg-ink/6"
            >
              <Avatar userId={id} className="size-7" />
              <bdi className="truncate font-medium">{name}</bdi>
              {job && <bdi className="flex-1 truncate text-page-start text-sm text-ink-soft">{job}</bdi>}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ReactorsDialog({ message }: { message: MessageView }): ReactNode {
  return (
    <Dialog title={t('message.whoReacted')}>
      {message.reactions.map(({ emoji, userIds }) => (
        <PeopleGroup
          key={emoji}
          title={t('message.reactorCount', { emoji, count: userIds.length })}
          userIds={userIds}
        />
      ))}
    </Dialog>
  );
}
