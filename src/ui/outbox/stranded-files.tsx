import type { ReactNode } from 'react';
import { isInComposer } from '@/engine/files/upload';
import { useView } from '../engine-context';
import { ComposerTray } from '../files/composer-tray';

/** Files in a composer that can no longer be opened, which would otherwise take up room for good. */
export function StrandedFiles(): ReactNode {
  const channels = useView((view) => view.channels);
  const isWritable = (channelId: string): boolean =>
    channels.some(({ id, joined, archived }) => id === channelId && joined && !archived);
  const uploads = [...useView((view) => view.uploads).values()].filter(
    (upload) => isInComposer(upload) && !isWritable(upload.channelId),
  );
  if (uploads.length === 0) return null;
  return (
    <section className="rounded-xl border p-1 pb-2">
      <h3 className="px-2 pt-2 text-sm font-semibold">Attached where you can no longer write</h3>
      <ComposerTray uploads={uploads} />
    </section>
  );
}
