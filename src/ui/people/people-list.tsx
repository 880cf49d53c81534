import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { useName } from './names';
import { AvatarWithPresence, usePresenceLabel } from './presence';

function Person({ userId }: { userId: string }): ReactNode {
  return (
    <li className="touch-target flex h-9 items-center gap-2.5 px-2">
      <AvatarWithPresence userId={userId} className="size-6" />
      <bdi className="truncate">{useName(userId)}</bdi>
      <span className="ms-auto shrink-0 text-xs text-ink-soft">{usePresenceLabel(userId)}</span>
    </li>
  );
}

export function PeopleList(): ReactNode {
  const people = useView((view) => view.people);
  const accountId = useView((view) => view.accountId);
  const others = [...people.values()]
    .filter(({ id }) => id !== accountId)
    .sort((first, second) => first.name.localeCompare(second.name));
  return (
    <ul aria-label="People">
      {others.map(({ id }) => (
        <Person key={id} userId={id} />
      ))}
    </ul>
  );
}
