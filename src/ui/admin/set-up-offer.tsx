import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import { useMayBeOnline, useView } from '../engine-context';
import { IconButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { useRemote } from '../kit/use-remote';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { useIsOverlayOpen } from '../overlays/overlay-host';
import { stateOfSteps, stepTitles } from './workspace/steps';

function NextStep(): ReactNode {
  const isNamed = useView((view) => view.workspace?.name !== undefined);
  // An import brings people or channels, and a dialog that closes may have made an invitation.
  const sizes = useView(({ people, channels }) => `${people.size} ${channels.length}`);
  const trigger = [isNamed, useMayBeOnline(), useIsOverlayOpen() || sizes].join();
  // Naming comes first, so until then the server need not be asked.
  const { value: progress } = useRemote(async () => (isNamed ? setUp.read() : undefined), trigger);
  const state = stateOfSteps(isNamed, progress);
  const next = stepTitles.find((title) => !state[title]);
  return (
    next &&
    state[next] === false && (
      <div className="m-2 flex shrink-0 items-start gap-1 rounded-xl border py-1.5 ps-3 pe-1 text-[0.8125rem]">
        <Link href="/admin" className="group touch-target flex-1 py-1 text-ink-soft">
          <span className="block font-semibold text-accent-ink group-hover:underline">{t('setUp.title')}</span>
          {t('setUp.next', { step: t(next) })}
        </Link>
        <IconButton icon={X} label={t('setUp.hide')} onClick={() => attempt(setUp.setChecklistDismissed(true))} />
      </div>
    )
  );
}

/** Leads an owner to the checklist, until that is done or dismissed. It asks the server, so not while metered. */
export function SetUpOffer(): ReactNode {
  const isDue = useView(
    ({ workspace, people, accountId, options }) =>
      !options.metered && workspace && !workspace.isSetUp && people.get(accountId)?.role === 'owner',
  );
  return isDue && <NextStep />;
}
