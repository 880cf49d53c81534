import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { finishVisit, type Purpose, type Return } from '@/browser/account/provider-visit';
import { PROVIDER_RETURN_PATH } from '@/domain/protocol/app-paths';
import { explain, fieldOf } from '../kit/explain';
import { navigate } from '../navigation';

interface Outcome {
  failure?: string;
  /** The link that was being accepted, for another try, unless it is spent. */
  link?: Purpose['link'];
}

/**
 * Finishes a sign-in that the provider has sent back. It waits until the device knows whose data it holds, so that one
 * which was signed out from elsewhere still learns of it before it gets a new cookie (G9).
 */
export function useProviderReturn(
  returned: Return | undefined,
  mustWait: boolean,
  enter: (login: undefined, call: () => Promise<{ id: string }>) => Promise<unknown>,
): Outcome & { isFinishing: boolean } {
  const [outcome, setOutcome] = useState<Outcome>();
  const hasBegun = useRef(false);
  const finish = useEffectEvent((answer: Return) => enter(undefined, () => finishVisit(answer)));
  useEffect(() => {
    if (!returned || mustWait || hasBegun.current) return;
    hasBegun.current = true;
    navigate(PROVIDER_RETURN_PATH, { replace: true });
    finish(returned).then(
      () => setOutcome({}),
      (error: unknown) =>
        setOutcome({ failure: explain(error), link: fieldOf(error) ? undefined : returned.visit?.purpose.link }),
    );
  }, [returned, mustWait]);
  return { isFinishing: returned !== undefined && !outcome, ...outcome };
}
