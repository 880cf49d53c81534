import { useEffect, useState, type RefObject } from 'react';

// By then the list has drawn its rows and come to rest.
const SETTLING = 300;

interface Situation {
  scroller: RefObject<HTMLElement | null>;
  /** The position of the message under the line. */
  line: number | null;
  /** Enough messages follow it that it cannot be on screen with the last of them. */
  isFarUp: boolean;
  /** Null while the list is at its end. */
  firstInView: number | null;
}

/** Whether the "new" line is above the screen, and the person has not been there. */
export function useLineOutOfSight({ scroller, line, isFarUp, firstInView }: Situation): boolean {
  const [visited, setVisited] = useState<number | null>(null);
  if (line !== null && visited !== line && firstInView !== null && firstInView <= line) setVisited(line);

  // A few long messages can fill the screen too.
  const [hidden, setHidden] = useState<number | null>(null);
  useEffect(() => {
    if (line === null) return;
    const timer = setTimeout(() => {
      const top = scroller.current?.querySelector('[data-new-line]')?.getBoundingClientRect().top ?? -Infinity;
      if (top < (scroller.current?.getBoundingClientRect().top ?? 0)) setHidden(line);
    }, SETTLING);
    return () => clearTimeout(timer);
  }, [scroller, line]);

  return line !== null && visited !== line && (isFarUp || hidden === line);
}
