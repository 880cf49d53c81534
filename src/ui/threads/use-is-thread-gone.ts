import { useEffect, useState } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { ChannelView } from '@/engine/view/channel-view';
import type { TimelineState } from '@/engine/view/timeline';
import { useEngine, useMayBeOnline } from '../engine-context';
import { navigate } from '../navigation';
import { isMessageGone } from '../timeline/use-revealing';

/**
 * Whether the server knows no such root, as after a discard, so that waiting for the thread would never end.
 * An address that names a reply in place of its root is put right.
 */
export function useIsThreadGone(channel: ChannelView, threadId: string, state: TimelineState | null): boolean {
  const { messages } = useEngine();
  const mayBeOnline = useMayBeOnline();
  const [isGone, setIsGone] = useState(false);
  const lacksRoot = channel.hasHistory && !state?.root;
  const parentId = state?.root?.threadId;

  useEffect(() => {
    const openParent = (id: string): void => navigate(messagePath(channel.id, threadId, id), { replace: true });
    if (parentId) return openParent(parentId);
    if (!lacksRoot) return;
    let isCurrent = true;
    messages.locate(channel.id, threadId).then(
      (found) => isCurrent && found.threadId && openParent(found.threadId),
      (error: unknown) => isCurrent && setIsGone(isMessageGone(error)),
    );
    return () => void (isCurrent = false);
  }, [messages, channel.id, threadId, parentId, lacksRoot, mayBeOnline]);

  return isGone && lacksRoot;
}
