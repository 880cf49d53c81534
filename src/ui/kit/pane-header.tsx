import type { ReactNode } from 'react';

export function PaneHeader({ children }: { children: ReactNode }): ReactNode {
  return <header className="@container flex h-13 shrink-0 items-center gap-1 border-b px-2 md:px-4">{children}</header>;
}
