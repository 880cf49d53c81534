import { channelOfComposer } from '@/engine/files/composer-key';
import type { View } from '@/engine/view/view';
import { draftedComposers } from '../composer/drafts';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import type { OpenEdits } from '../messages/open-edits';
import { useTabMemory } from '../tab-memory';

/** Returns the composers that hold text or files and can no longer be opened. */
export function orphanedComposers(view: View): string[] {
  return draftedComposers(view).filter(
    (key) => !view.channels.some(({ id, joined, archived }) => id === channelOfComposer(key) && joined && !archived),
  );
}

/** The messages with an unfinished edit in a channel that can no longer be opened. */
export function orphanedEditIds({ channels }: View, edits: OpenEdits): string[] {
  return [...edits.shownIds.get()].filter((messageId) => {
    const edit = edits.get(messageId);
    return edit && edit.text !== edit.base.value && !channels.some(({ id, joined }) => id === edit.channelId && joined);
  });
}

export function useCountToReview(): number {
  const { edits } = useTabMemory();
  useObservable(edits.shownIds);
  return useView((view) => {
    // Until the workspace has arrived, every channel is missing.
    const orphanCount = view.people.size > 0 ? orphanedComposers(view).length + orphanedEditIds(view, edits).length : 0;
    return view.outbox.troubleCount + orphanCount;
  });
}
