import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { t } from '../language/translate';
import { ContentsFrame, ContentsLink, SECTIONS } from './contents-frame';

/** A part is the one being read once its top has passed this far below the top of the view. */
const READING_LINE = 96;

export interface Part {
  label: string;
  /** An address that ends in this opens the page here. */
  hash?: string;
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

/** A long page with a list of its parts. */
export function PageWithContents({ intro, parts }: { intro: ReactNode; parts: Part[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const jumpedTo = useRef<number>(undefined);
  const [current, setCurrent] = useState(parts[0]?.label);

  // The address stays, since Back should leave the page and not walk through its parts.
  const jump = (label: string): void => {
    const part = document.getElementById(idOf(label));
    part?.scrollIntoView();
    part?.focus({ preventScroll: true });
    jumpedTo.current = scroller.current?.scrollTop;
    setCurrent(label);
  };

  const arrive = useEffectEvent(() => {
    const wanted = parts.find(({ hash }) => hash === location.hash);
    if (wanted) jump(wanted.label);
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => arrive());
    return () => cancelAnimationFrame(frame);
  }, []);

  const follow = (element: HTMLElement): void => {
    if (element.scrollTop === jumpedTo.current) return;
    jumpedTo.current = undefined;
    setCurrent(partBeingRead(element, parts)?.label);
  };

  const links = parts.map(({ label }) => (
    <ContentsLink
      key={label}
      href={`#${idOf(label)}`}
      current={label === current ? 'location' : undefined}
      onOpen={() => jump(label)}
    >
      {label}
    </ContentsLink>
  ));
  return (
    <ContentsFrame label={t('settings.sections')} links={links}>
      <div
        ref={scroller}
        onScroll={({ currentTarget }) => follow(currentTarget)}
        className="relative min-h-0 min-w-0 flex-1 overflow-y-auto"
      >
        <div className={SECTIONS}>
          {intro}
          {parts.map(({ label, content }) => (
            <div key={label} id={idOf(label)} tabIndex={-1} className="grid scroll-mt-5 grid-cols-1 gap-7 outline-none">
              {content}
            </div>
          ))}
        </div>
      </div>
    </ContentsFrame>
  );
}
