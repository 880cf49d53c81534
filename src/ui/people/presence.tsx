import type { ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import type { Presence } from '@/domain/workspace/presence';
import { useEngine, useIsMetered, useMayBeOnline, useView } from '../engine-context';
import { formatDuration } from '../kit/format';
import { useNow, useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { Avatar } from './avatar';

export const presenceLabels: Record<Presence, PlainKey> = {
  online: 'people.online',
  away: 'people.away',
  dnd: 'people.doNotDisturb',
};

// The dots differ in shape as well as in colour.
const dots: Record<Presence, string> = {
  online: 'rounded-full bg-online',
  away: 'rounded-full border-[2.5px] border-away bg-sunken',
  dnd: 'rounded-[2px] bg-danger',
};

export function PresenceDot({ presence, className }: { presence: Presence; className: string }): ReactNode {
  return <span aria-hidden className={`block size-2.5 ${dots[presence]} ${className}`} />;
}

/** Null for someone who is not connected, or of whom this device cannot know. */
export function usePresence(userId: string): Presence | null {
  const connected = useObservable(useEngine().sync.activity.connected);
  const mayBeOnline = useMayBeOnline();
  return useView((view) => {
    if (userId === view.accountId)
      return (mayBeOnline && !view.options.metered) || view.presence !== 'online' ? view.presence : null;
    const person = view.people.get(userId);
    return person && connected?.has(userId) && !person.bot && !person.unclaimed ? person.presence : null;
  });
}

export function usePresenceLabel(userId: string): string | null {
  const presence = usePresence(userId);
  const { active, bot, unclaimed, lastSeenAt } = useView((view) => view.people.get(userId)) ?? {};
  const isSelf = useView((view) => view.accountId === userId);
  const isLive = useObservable(useEngine().sync.activity.connected) !== null;
  const isMetered = useIsMetered();
  const now = useNow(MINUTE);
  if (active === false) return t('people.deactivated');
  if (bot || unclaimed) return t(bot ? 'people.bot' : 'people.unclaimed');
  if (presence) return t(presenceLabels[presence]);
  if (isSelf) return t(isMetered ? 'metered.title' : 'sync.offline');
  // With no socket, they may well be online now.
  if (!lastSeenAt || !isLive) return null;
  return now - lastSeenAt < MINUTE
    ? t('people.seenNow')
    : t('people.seenAgo', { duration: formatDuration(now - lastSeenAt) });
}

export function AvatarWithPresence({ userId, className }: { userId: string; className: string }): ReactNode {
  const presence = usePresence(userId);
  return (
    <span className="relative shrink-0">
      <Avatar userId={userId} className={className} />
      {presence && <PresenceDot presence={presence} className="absolute -end-0.5 -bottom-0.5 ring-2 ring-sunken" />}
    </span>
  );
}
