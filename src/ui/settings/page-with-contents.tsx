import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { t } from '../language/translate';

/** A part is the one being read once its top has passed this far below the top of the view. */
const READING_LINE = 96;

export interface Part {
  label: string;
  content: ReactNode;
}

function idOf(label: string): string {
  return label.toLowerCase().replaceAll(' ', '-');
}

function partBeingRead(scroller: HTMLElement, parts: Part[]): Part | undefined {
  // The last parts may be too short to ever reach the line.
  if (scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 1) return parts.at(-1);
  const line = scroller.getBoundingClientRect().top + READING_LINE;
  const topOf = ({ label }: Part): number => document.getElementById(idOf(label))?.getBoundingClientRect().top ?? 0;
  return parts.findLast((part) => topOf(part) <= line) ?? parts[0];
}

/** A long page with a list of its parts: beside it where there is room, and otherwise above it. */
export function PageWithContents({ intro, parts }: { intro: ReactNode; parts: Part[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const currentLink = useRef<HTMLAnchorElement>(null);
  const jumpedTo = useRef<number>(undefined);
  const [current, setCurrent] = useState(parts[0]?.label);
  useEffect(() => void currentLink.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [current]);

  const jump = (event: MouseEvent, label: string): void => {
    // Back should leave the page, and not walk through its parts.
    event.preventDefault();
    const part = document.getElementById(idOf(label));
    part?.scrollIntoView();
    part?.focus({ preventScroll: true });
    jumpedTo.current = scroller.current?.scrollTop;
    setCurrent(label);
  };

  const follow = (element: HTMLElement): void => {
    if (element.scrollTop === jumpedTo.current) return;
    jumpedTo.current = undefined;
    setCurrent(partBeingRead(element, parts)?.label);
  };

  return (
    <div className="@container flex min-h-0 flex-1">
      <div className="flex min-w-0 flex-1 flex-col @4xl:flex-row">
        <nav
          aria-label={t('settings.sections')}
          className="flex shrink-0 scroll-px-12 gap-1 overflow-auto border-b px-2 py-1.5 [scrollbar-width:thin] md:px-4 @4xl:w-48 @4xl:flex-col @4xl:gap-0.5 @4xl:border-b-0 @4xl:pt-5"
        >
          {parts.map(({ label }) => (
            <a
              key={label}
              ref={label === current ? currentLink : undefined}
              href={`#${idOf(label)}`}
              aria-current={label === current ? 'location' : undefined}
              onClick={(event) => jump(event, label)}
              className="touch-target flex h-8 shrink-0 items-center rounded-md px-2.5 text-sm font-medium whitespace-nowrap text-ink-soft hover:bg-ink/5 aria-[current]:bg-ink/8 aria-[current]:text-ink"
            >
              {label}
            </a>
          ))}
        </nav>
        <div
          ref={scroller}
          onScroll={({ currentTarget }) => follow(currentTarget)}
          className="relative min-h-0 min-w-0 flex-1 overflow-y-auto"
        >
          <div className="mx-auto grid max-w-2xl grid-cols-1 gap-7 px-4 pt-5 pb-12">
            {intro}
            {parts.map(({ label, content }) => (
              <div
                key={label}
                id={idOf(label)}
                tabIndex={-1}
                className="grid scroll-mt-5 grid-cols-1 gap-7 outline-none"
              >
                {content}
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
