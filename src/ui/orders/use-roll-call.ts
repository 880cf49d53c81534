import { useEffect, useState } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import type { RollCall } from '@/engine/view/orders';
import { useEngine, useLink } from '../engine-context';
import { explain } from '../kit/explain';
import { t } from '../language/translate';

interface Outcome {
  rollCall?: RollCall;
  /** Set for one that came from the server, and so does not update by itself. */
  fetchedAt?: number;
  error?: string;
}

/** The roll call that the device holds, or else the server's, as soon as there is a link. */
export function useRollCall({ id, wording, rollCall }: MessageView): Outcome & { reload: () => void } {
  const { messages } = useEngine();
  const isOnline = useLink(({ status }) => status === 'online');
  const [round, setRound] = useState(0);
  const [outcome, setOutcome] = useState<Outcome & { wording?: number }>({});
  const isWanted = rollCall === null && isOnline;
  useEffect(() => {
    if (!isWanted) return;
    let isCurrent = true;
    const settle = (next: Outcome): void => void (isCurrent && setOutcome({ ...next, wording }));
    messages.askForRollCall(id).then(
      (fetched) => settle(fetched ? { rollCall: fetched, fetchedAt: Date.now() } : { error: t('rollCall.none') }),
      (failure: unknown) => settle({ error: explain(failure) }),
    );
    return () => void (isCurrent = false);
  }, [messages, id, wording, isWanted, round]);

  const reload = (): void => setRound(round + 1);
  return rollCall ? { rollCall, reload } : { ...(outcome.wording === wording && outcome), reload };
}
