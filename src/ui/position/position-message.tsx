import { Compass, Copy, Map as MapIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Fix } from '@/browser/position/locate';
import type { MessageView } from '@/engine/view/message-view';
import { copyText } from '../kit/clipboard';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { MessageText } from '../messages/message-text';
import { courseBetween, inDecimal, mapsAddressOf } from './coordinates';
import { FixDetails, formatDistance } from './fix-details';
import { readPosition } from './position-content';
import { useFix } from './use-fix';

const NAUTICAL_MILE = 1852;
const ACTION =
  'touch-target flex min-h-9 flex-auto items-center justify-center gap-1.5 px-1.5 text-[0.8125rem] font-medium text-accent-ink -outline-offset-2 hover:bg-ink/4 aria-expanded:bg-ink/6';

function describeCourse(here: Fix, there: Fix): string {
  const { distance, bearing } = courseBetween(here, there);
  const doubt = here.accuracy + there.accuracy;
  if (distance <= doubt)
    return t('position.tooClose', { distance: formatDistance(distance), doubt: formatDistance(doubt) });
  return t('position.course', {
    distance: formatDistance(distance),
    miles: formatNumber(distance / NAUTICAL_MILE, { maximumFractionDigits: distance < NAUTICAL_MILE ? 2 : 1 }),
    bearing: `${String(bearing).padStart(3, '0')}°`,
    doubt: formatDistance(here.accuracy),
  });
}

/** Follows the reader for as long as it is open. Their position goes nowhere. */
function Course({ to }: { to: Fix }): ReactNode {
  const { fix, problem } = useFix();
  return (
    <p role="status" className={`border-t px-3 py-2 text-[0.8125rem] ${problem ? 'text-warning' : ''}`}>
      {fix ? describeCourse(fix, to) : (problem ?? t('position.locating'))}
    </p>
  );
}

export function PositionMessage({ message, unfolds }: { message: MessageView; unfolds: boolean }): ReactNode {
  const [showsCourse, setShowsCourse] = useState(false);
  const position = readPosition(message);
  if (!position) return <MessageText message={message} unfolds={unfolds} />;
  const { fix, words } = position;
  return (
    <>
      <MessageText message={{ ...message, text: words }} unfolds={unfolds} />
      <div
        role="group"
        aria-label={t('position.title')}
        data-testid="position"
        className="my-1 w-90 max-w-full overflow-hidden rounded-xl border bg-raised"
      >
        <div className="p-2.5">
          <FixDetails fix={fix} />
        </div>
        <div className="flex flex-wrap border-t">
          <button type="button" className={ACTION} onClick={() => copyText(inDecimal(fix))}>
            <Copy className="size-4 shrink-0" />
            {t('action.copy')}
          </button>
          <a href={mapsAddressOf(fix, navigator.userAgent)} title={t('position.openHint')} className={ACTION}>
            <MapIcon className="size-4 shrink-0" />
            {t('position.open')}
          </a>
          <button
            type="button"
            aria-expanded={showsCourse}
            className={ACTION}
            onClick={() => setShowsCourse(!showsCourse)}
          >
            <Compass className="size-4 shrink-0" />
            {t('position.distance')}
          </button>
        </div>
        {showsCourse && <Course to={fix} />}
      </div>
    </>
  );
}
