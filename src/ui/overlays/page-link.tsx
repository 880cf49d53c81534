import { ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { navigate } from '../navigation';
import { closeOverlay } from './overlay-host';

interface PageLinkProps {
  path: string;
  icon: LucideIcon;
  title: string;
  note?: string;
}

/** Leads from a dialog to a page. */
export function PageLink({ path, icon: Icon, title, note }: PageLinkProps): ReactNode {
  const open = (): void => {
    closeOverlay();
    navigate(path);
  };
  return (
    <button
      type="button"
      onClick={open}
      className="flex min-h-12 items-center gap-3 rounded-xl border px-3 py-1.5 text-start text-sm hover:bg-ink/5"
    >
      <Icon className="size-4.5 shrink-0 text-ink-soft" />
      <span className="grid flex-1">
        <span className="font-medium">{title}</span>
        {note && <span className="text-[0.8125rem] text-ink-soft">{note}</span>}
      </span>
      <ChevronRight className="size-4 shrink-0 text-ink-soft" />
    </button>
  );
}
