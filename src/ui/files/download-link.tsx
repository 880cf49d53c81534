import type { ComponentProps, ReactNode } from 'react';
import { addressOf } from '@/browser/files/addresses';
import type { Attachment } from '@/domain/messages/files';
import { useEngine } from '../engine-context';
import { attempt } from '../kit/toast';
import { loadDeferred } from '../overlays/load-deferred';

/** A click downloads in the page, which keeps the file. The address is for the browser's own menu. */
export function DownloadLink({
  attachment,
  channelId,
  ...props
}: ComponentProps<'a'> & { attachment: Attachment; channelId: string }): ReactNode {
  const engine = useEngine();
  return (
    <a
      href={addressOf({ id: attachment.id, channelId }, { download: true })}
      onClick={(event) => {
        event.preventDefault();
        attempt(loadDeferred().then(({ saveFile }) => saveFile(engine, attachment, channelId)));
      }}
      {...props}
    />
  );
}
