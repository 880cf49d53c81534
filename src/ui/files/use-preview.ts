import { PREVIEW_BYTES } from '@/browser/photos/preview-budget';
import type { MessageFile } from '@/domain/messages/files';
import { useIsMetered, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { t } from '../language/translate';
import { useInventory } from '../offline/use-keeper';
import { useLocalPicture } from './use-local-picture';
import { useSentPicture, type SentPicture } from './use-sent-picture';

/** What fetching a picture's preview costs, as a button's words. */
export function describePreviewCost({ image, size }: MessageFile): string {
  return image?.thumbnailId
    ? t('file.loadPreview', { size: formatBytes(PREVIEW_BYTES) })
    : t('file.loadPicture', { size: formatBytes(size) });
}

/** A picture's preview, from this device's upload or else as it was sent. `orItself` lets one without stand in for it. */
export function usePreview(file: MessageFile, channelId: string, orItself: boolean): SentPicture {
  const { id, image, type, state } = file;
  // The message names a preview only once the server has it.
  const unsentId = useView((view) => (view.uploads.has(id) ? (view.uploads.get(id)?.image?.thumbnailId ?? id) : null));
  const local = useLocalPicture(unsentId);
  const isMetered = useIsMetered();
  // Nobody should pay for the preview of a picture that they have.
  const hasOnlyItself = useInventory(({ wholeIds }) => wholeIds.has(id) && !wholeIds.has(image?.thumbnailId ?? ''));
  const itself = orItself && state === 'ready' ? id : null;
  const sentId = (isMetered && hasOnlyItself ? itself : null) ?? image?.thumbnailId ?? itself;
  const sent = useSentPicture(local === undefined ? sentId : null, channelId, sentId === id ? type : undefined);
  return { ...sent, address: local ?? sent.address };
}
