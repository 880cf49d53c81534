import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { navigate } from '../navigation';
import { filterNames, filters, inboxPath, type Filter } from './filters';

function bringIntoView(button: HTMLElement | null): void {
  button?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

export function FilterBar({ chosen }: { chosen: Filter }): ReactNode {
  const [inbox, channels] = [useView((view) => view.inbox), useView((view) => view.channels)];
  return (
    <ul aria-label={t('inbox.filters')} className="mx-auto flex w-full max-w-3xl gap-1.5 overflow-x-auto px-2 md:px-4">
      {filterNames.map((name) => {
        const count = inbox.filter((item) => filters[name].matches(item, channels)).length;
        // Many a team sends no orders.
        if (name === 'orders' && count === 0 && name !== chosen) return null;
        return (
          <li key={name} className="shrink-0">
            <button
              type="button"
              ref={name === chosen ? bringIntoView : undefined}
              aria-pressed={name === chosen}
              onClick={() => navigate(inboxPath(name), { replace: true })}
              className="touch-target group flex h-12 items-center -outline-offset-4"
            >
              <span className="flex h-8 items-center gap-1.5 rounded-full border px-3 text-sm font-medium group-hover:bg-ink/5 group-aria-pressed:border-accent group-aria-pressed:bg-accent/12">
                {t(filters[name].label)}{' '}
                {count > 0 && <span className="text-xs text-ink-soft tabular-nums">{formatNumber(count)}</span>}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
