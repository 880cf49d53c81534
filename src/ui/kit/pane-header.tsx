import type { ReactNode } from 'react';

/** It leaves room below itself for a child marked `data-strip`. */
export function PaneHeader({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className="@container relative flex h-13 shrink-0 items-center gap-1 border-b px-2 has-data-strip:mb-8 md:px-4 pointer-coarse:has-data-strip:mb-11">
      {children}
    </header>
  );
}
