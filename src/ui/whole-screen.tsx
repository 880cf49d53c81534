import type { ReactNode } from 'react';
import { useTitle } from './kit/use-title';

// What shows in place of the workspace.

export function Notice({ title = 'Waypost', children }: { title?: string; children: ReactNode }): ReactNode {
  useTitle(title);
  return <main className="visible-area flex">{children}</main>;
}

export function Splash(): ReactNode {
  return (
    <Notice>
      <div className="m-auto size-14 animate-splash motion-reduce:bg-[url(/icon.svg)]" />
    </Notice>
  );
}
