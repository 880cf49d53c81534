import type { MessageFile } from '@/domain/messages/files';
import { useView } from '../engine-context';
import { useLocalPicture } from './use-local-picture';
import { useSentPicture, type SentPicture } from './use-sent-picture';

/** A picture's preview, from this device's upload or else as it was sent. `orItself` lets one without stand in for it. */
export function usePreview(file: MessageFile, channelId: string, orItself: boolean): SentPicture {
  const { id, image, type, state } = file;
  // The message names a preview only once the server has it.
  const unsentId = useView((view) => (view.uploads.has(id) ? (view.uploads.get(id)?.image?.thumbnailId ?? id) : null));
  const local = useLocalPicture(unsentId);
  const sentId = image?.thumbnailId ?? (orItself && state === 'ready' ? id : null);
  const sent = useSentPicture(local === undefined ? sentId : null, channelId, sentId === id ? type : undefined);
  return { ...sent, address: local ?? sent.address };
}
