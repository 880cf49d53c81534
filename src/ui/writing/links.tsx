import type { ReactNode } from 'react';
import { isAppPath } from '@/domain/protocol/app-paths';
import { Link } from '../navigation';

/** The first link in a text to a message of this server. */
export function findPermalink(text: string): { channelId: string; messageId: string } | undefined {
  const start = text.indexOf(`${location.origin}/chat/`);
  const [, channelId, messageId] =
    (start < 0
      ? null
      : /^\/chat\/([\w-]+)\?(?:thread=[\w-]+&)?message=([\w-]+)/.exec(text.slice(start + location.origin.length))) ??
    [];
  return channelId && messageId ? { channelId, messageId } : undefined;
}

export function renderLink(address: string, label: ReactNode, isBare: boolean): ReactNode {
  const path = address.startsWith(`${location.origin}/chat`) ? address.slice(location.origin.length) : null;
  if (path && isAppPath(path.split('?')[0] ?? '')) return <Link href={path}>{label}</Link>;
  // A label can say anything, so the address is there to check before a click.
  return (
    <a href={address} target="_blank" rel="noopener noreferrer" title={isBare ? undefined : address}>
      {label}
    </a>
  );
}
