import { useEffect, useState } from 'react';
import { readWhole } from '@/browser/files/download';
import { openFile } from '@/browser/files/shared-downloads';
import { inlineKindOf } from '@/domain/messages/files';
import { useEngine, useIsMetered, useMayBeOnline } from '../engine-context';
import { openBudgetDialog } from '../meter/budget-dialog';
import { useInventory } from '../offline/use-keeper';
import { explainFileFailure } from './explain-failure';
import { useAreFilesStopped } from './use-files-stopped';

export interface SentPicture {
  address?: string;
  failure?: string;
  retry: () => void;
  /** Set while a metered device lacks it. It fetches the picture or, with the budget used up, offers to raise that. */
  ask?: () => void;
}

/** Loads a sent picture from the device or the server. While loading, or without an id, it has no address or failure. */
export function useSentPicture(id: string | null | undefined, channelId: string, claimedType = ''): SentPicture {
  const { store } = useEngine();
  const isOnline = useMayBeOnline();
  const [isMetered, isStopped] = [useIsMetered(), useAreFilesStopped()];
  const [address, setAddress] = useState<string>();
  const [askedId, setAskedId] = useState<string>();
  const [lackedId, setLackedId] = useState<string>();
  const [failed, setFailed] = useState<{ reason: string; wasOnline: boolean }>();
  const mayFetch = !isMetered || askedId === id;
  // Another part of the screen, or another tab, may fetch it meanwhile.
  const hasCome = useInventory(({ wholeIds }) => !mayFetch && wholeIds.has(id ?? '')) ?? false;
  if (askedId && (!isMetered || isStopped)) setAskedId(undefined);
  // A change of the link is a reason to try again.
  if (failed && (failed.wasOnline !== isOnline || !mayFetch)) setFailed(undefined);

  useEffect(() => {
    if (!id || address || failed) return;
    const wanted = new AbortController();
    // A blob address has the page's own origin, so its type must never be one that can run a script.
    // Browsers draw a picture whichever of the safe types it is given.
    const type = inlineKindOf(claimedType) === 'image' ? claimedType : 'image/webp';
    const show = (bytes: Blob | null): void =>
      bytes ? setAddress(URL.createObjectURL(bytes.slice(0, bytes.size, type))) : setLackedId(id);
    (mayFetch ? openFile(store, { id, channelId }, wanted.signal) : readWhole(store, id)).then(
      (bytes) => wanted.signal.aborted || show(bytes),
      (error: unknown) =>
        wanted.signal.aborted || setFailed({ reason: explainFileFailure(error, isOnline), wasOnline: isOnline }),
    );
    return () => wanted.abort();
  }, [store, id, channelId, claimedType, isOnline, address, failed, mayFetch, hasCome]);
  useEffect(() => () => void (address && URL.revokeObjectURL(address)), [address]);

  const waits = id && lackedId === id && !mayFetch && !address;
  const ask = waits ? (): void => (isStopped ? openBudgetDialog() : setAskedId(id)) : undefined;
  return { address, failure: failed?.reason, retry: () => setFailed(undefined), ask };
}
