import type { MessageView } from '@/engine/view/message-view';
import type { RollCall } from '@/engine/view/orders';
import { useEngine } from '../engine-context';
import { t } from '../language/translate';
import { useFetched, type Fetched, type KeptAnswers } from '../messages/use-fetched';

const kept: KeptAnswers<RollCall | null | undefined> = new WeakMap();

interface Outcome {
  rollCall: RollCall | undefined;
  /** Set for one that comes from the server, and so does not update by itself. */
  fetched?: Fetched<unknown>;
}

/** The roll call that the device holds, or else the server's, as soon as there is a link. */
export function useRollCall({ id, wording, rollCall }: MessageView): Outcome {
  const { messages } = useEngine();
  const fetched = useFetched(kept, rollCall === null ? `${id} ${wording}` : null, () => messages.askForRollCall(id));
  if (rollCall) return { rollCall };
  const { answer } = fetched;
  if (answer?.value) return { rollCall: answer.value, fetched };
  const error = fetched.error ?? (answer && t('rollCall.none'));
  return { rollCall: undefined, fetched: { ...fetched, answer: undefined, error } };
}
