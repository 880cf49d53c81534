import type { ComponentProps, ReactNode } from 'react';
import { useEngine, useMayBeOnline } from '../engine-context';
import { attempt, toast } from '../kit/toast';
import { addressOf } from './addresses';

/** Not `<a download>`, whose request would pass the service worker by, and so fail offline. */
export function DownloadLink({
  fileId,
  channelId,
  ...props
}: ComponentProps<'a'> & { fileId: string; channelId: string }): ReactNode {
  const engine = useEngine();
  const mayBeOnline = useMayBeOnline();
  const href = addressOf(fileId, channelId, { download: true });

  const downloadOffline = async (): Promise<void> => {
    if (navigator.serviceWorker?.controller && (await engine.holdsFile(fileId))) location.assign(href);
    else toast('This file is not on this device. Try again when you are online.');
  };
  return (
    <a
      href={href}
      target="_blank"
      onClick={(event) => {
        if (mayBeOnline) return;
        event.preventDefault();
        attempt(downloadOffline());
      }}
      {...props}
    />
  );
}
