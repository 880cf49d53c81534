import { channelOfComposer, threadOfComposer } from '@/engine/files/composer-key';
import { draftedComposers } from '../composer/drafts';
import { useView } from '../engine-context';

/** The roots in a channel whose thread has a draft. Without a reply yet, nothing else would lead back to it. */
export function useDraftedThreads(channelId: string): string[] {
  // Joined, since a selector must not return a new object.
  const joined = useView((view) =>
    draftedComposers(view)
      .flatMap((key) => (channelOfComposer(key) === channelId && threadOfComposer(key)) || [])
      .join(' '),
  );
  return joined.split(' ');
}
