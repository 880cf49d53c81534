import { useEffect, useRef, type ReactNode } from 'react';

/** The column of sections inside a frame's scroller. */
export const SECTIONS = 'mx-auto grid max-w-2xl grid-cols-1 gap-7 px-4 pt-5 pb-12';

interface ContentsLinkProps {
  href: string;
  current: 'page' | 'location' | undefined;
  onOpen: () => void;
  children: ReactNode;
}

export function ContentsLink({ href, current, onOpen, children }: ContentsLinkProps): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => void (current && link.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })), [current]);
  return (
    <a
      ref={link}
      href={href}
      aria-current={current}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey) return;
        event.preventDefault();
        onOpen();
      }}
      className="touch-target flex h-8 shrink-0 items-center rounded-md px-2.5 text-sm font-medium whitespace-nowrap text-ink-soft hover:bg-ink/5 aria-[current]:bg-ink/8 aria-[current]:text-ink"
    >
      {children}
    </a>
  );
}

interface ContentsFrameProps {
  label: string;
  links: ReactNode;
  children: ReactNode;
}

/** A scroller with a list of links: beside it where there is room, and otherwise above it. */
export function ContentsFrame({ label, links, children }: ContentsFrameProps): ReactNode {
  return (
    <div className="@container flex min-h-0 flex-1">
      <div className="flex min-w-0 flex-1 flex-col @4xl:flex-row">
        <nav
          aria-label={label}
          className="flex shrink-0 scroll-px-12 gap-1 overflow-auto border-b px-2 py-1.5 [scrollbar-width:thin] md:px-4 @4xl:w-48 @4xl:flex-col @4xl:gap-0.5 @4xl:border-b-0 @4xl:pt-5"
        >
          {links}
        </nav>
        {children}
      </div>
    </div>
  );
}
