import type { View } from '@/engine/view/view';
import { draftedChannelIds } from '../composer/drafts';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import type { OpenEdits } from '../messages/open-edits';
import { useTabMemory } from '../tab-memory';

/** Returns the channels with text or files in a composer that can no longer be opened. */
export function orphanedDraftIds(view: View): string[] {
  return draftedChannelIds(view).filter(
    (channelId) => !view.channels.some(({ id, joined, archived }) => id === channelId && joined && !archived),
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
    const orphanCount = view.people.size > 0 ? orphanedDraftIds(view).length + orphanedEditIds(view, edits).length : 0;
    return view.outbox.troubleCount + orphanCount;
  });
}
