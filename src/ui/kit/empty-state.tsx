import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center gap-1.5 p-6 text-center">
      <Icon className="mb-2 size-12 rounded-2xl bg-ink/6 p-3 text-ink-soft" />
      <h2 className="text-base font-semibold wrap-anywhere">{title}</h2>
      {children && <p className="text-sm text-ink-soft">{children}</p>}
      {action && <div className="mt-3 flex gap-2">{action}</div>}
    </div>
  );
}
