import type { ReactNode } from 'react';
import { Details } from '../../accounts/background';

interface PersonLineProps {
  name: string;
  details: (string | null | undefined)[];
  badge: string | false | undefined;
}

/** An item of a list of people. */
export function PersonLine({ name, details, badge }: PersonLineProps): ReactNode {
  return (
    <li className="min-h-13 content-center px-4 py-2">
      <div className="flex flex-wrap items-center gap-x-2">
        <bdi className="truncate text-sm font-medium">{name}</bdi>
        {badge && <span className="rounded-md bg-ink/6 px-1.5 text-xs leading-5 text-ink-soft">{badge}</span>}
      </div>
      <Details>{details}</Details>
    </li>
  );
}
