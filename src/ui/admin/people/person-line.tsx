import type { ReactNode } from 'react';
import { Details } from '../../accounts/background';

interface PersonLineProps {
  name: string;
  details: (string | null | undefined)[];
  badge: string | false | undefined;
  before?: ReactNode;
  children?: ReactNode;
}

/** An item of a list of people. */
export function PersonLine({ name, details, badge, before, children }: PersonLineProps): ReactNode {
  return (
    <li className="flex min-h-13 items-center gap-3 px-4 py-2">
      {before}
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <bdi className="truncate text-sm font-medium">{name}</bdi>
          {badge && <span className="rounded-md bg-ink/6 px-1.5 text-xs leading-5 text-ink-soft">{badge}</span>}
        </div>
        <Details>{details}</Details>
      </div>
      {children}
    </li>
  );
}
