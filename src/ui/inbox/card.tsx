import type { LucideIcon } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Link, navigate } from '../navigation';

interface CardProps {
  /** Where the message is, if it can be opened. */
  href: string | undefined;
  icon: LucideIcon;
  heading: string;
  badge?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of a message in a list. Its heading is a link, and a click on anything idle inside follows that too. */
export function Card({ href, icon: Icon, heading, badge, actions, children }: CardProps): ReactNode {
  const open = ({ target }: MouseEvent): void => {
    const isIdle = target instanceof Element && !target.closest('a, button, input, audio, video');
    if (href && isIdle && getSelection()?.isCollapsed !== false) navigate(href);
  };
  const label = <bdi className="line-clamp-2 text-page-start wrap-anywhere">{heading}</bdi>;
  return (
    <div onClick={open} className={`rounded-xl ps-3 pe-1 pt-1 pb-3 ${href ? 'cursor-pointer hover:bg-ink/3' : ''}`}>
      <div className="flex min-h-8 items-center gap-1.5 text-[0.8125rem] font-medium text-ink-soft">
        <Icon className="size-3.5 shrink-0" />
        {href ? (
          <Link href={href} className="touch-target flex min-w-0 items-center hover:underline">
            {label}
          </Link>
        ) : (
          label
        )}
        {badge}
        <div className="ms-auto flex shrink-0 items-center">{actions}</div>
      </div>
      <div className="pe-2">{children}</div>
    </div>
  );
}
