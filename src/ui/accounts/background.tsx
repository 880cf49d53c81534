import type { ReactNode } from 'react';
import { describeBackground, type Background } from '@/domain/workspace/origins';
import { translator } from '../language/translate';

export function backgroundOf(account: Background): string[] {
  return describeBackground(account, (words) => translator().text(words));
}

/** What stands under a name. It wraps, since its end may be all that tells two people apart. */
export function Details({ children }: { children: (string | false | null | undefined)[] }): ReactNode {
  return (
    <p className="flex flex-wrap gap-x-3 text-[0.8125rem] wrap-anywhere text-ink-soft">
      {children.map(
        (detail, index) =>
          detail && (
            <bdi key={index} className="text-page-start">
              {detail}
            </bdi>
          ),
      )}
    </p>
  );
}
