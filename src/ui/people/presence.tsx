import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import type { PersonState } from '@/domain/protocol/row-sets';
import type { RowOf } from '@/domain/rows/row';
import type { Presence } from '@/domain/workspace/presence';
import type { Observable } from '@/engine/base/observable';
import { useEngine, useIsMetered, useMayBeOnline, useView } from '../engine-context';
import { formatDuration } from '../kit/format';
import { useNow } from '../kit/hooks';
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

/** What was last reported of a person's last sync. It counts until their row is replaced, as when they hide it. */
const lastReported = new WeakMap<RowOf<'person'>, number | null>();

/** `select` must return a primitive or a part of the value, so that a change in another part redraws nothing. */
function usePart<Value, Part>(observable: Observable<Value>, select: (value: Value) => Part): Part {
  return useSyncExternalStore(observable.subscribe, () => select(observable.get()));
}

/** In a large workspace, the person's state for as long as they are shown, once it has come. */
function useReported(userId: string): PersonState | undefined {
  const { activity } = useEngine().sync;
  const isOther = useView(({ accountId, people }) => userId !== accountId && people.has(userId));
  useEffect(() => (isOther ? activity.show(userId) : undefined), [activity, userId, isOther]);
  return usePart(activity.reported, (reported) => reported?.get(userId));
}

/** Null for someone who is not connected, or of whom this device cannot know. */
export function usePresence(userId: string): Presence | null {
  const reported = useReported(userId);
  const isListed = usePart(useEngine().sync.activity.connected, (connected) => connected?.has(userId));
  const mayBeOnline = useMayBeOnline();
  return useView((view) => {
    if (userId === view.accountId)
      return (mayBeOnline && !view.options.metered) || view.presence !== 'online' ? view.presence : null;
    const person = view.people.get(userId);
    if (!person || person.bot || person.unclaimed) return null;
    return (reported?.connected ?? isListed) ? (reported ?? person).presence : null;
  });
}

/** When the person last synced. Unless that is current, they may have synced since, or be online now. */
export function useLastSeen(userId: string): { at: number | null; isCurrent: boolean } {
  const {
    view,
    sync: { activity },
  } = useEngine();
  const reported = useReported(userId);
  useEffect(() => {
    const person = reported && view.get().people.get(reported.userId);
    if (person) lastReported.set(person, reported.lastSeenAt);
  }, [view, reported]);
  const stored = useView(({ people }) => {
    const person = people.get(userId);
    return person ? (lastReported.get(person) ?? person.lastSeenAt) : null;
  });
  const isLive = usePart(activity.connected, (connected) => connected !== null);
  const areRowsBehind = usePart(activity.reported, (states) => states !== null);
  if (reported) return { at: reported.lastSeenAt, isCurrent: true };
  const isCurrent = isLive && !areRowsBehind;
  // Someone who hides their last sync has none stored, and gets none from having been connected.
  if (isCurrent || stored === null) return { at: stored, isCurrent };
  return { at: Math.max(stored, activity.lastConnectedAt(userId) ?? 0), isCurrent };
}

export function usePresenceLabel(userId: string): string | null {
  const presence = usePresence(userId);
  const { active, bot, unclaimed } = useView((view) => view.people.get(userId)) ?? {};
  const isSelf = useView((view) => view.accountId === userId);
  const { at: lastSeenAt, isCurrent } = useLastSeen(userId);
  const isMetered = useIsMetered();
  const now = useNow(MINUTE);
  if (active === false) return t('people.deactivated');
  if (bot || unclaimed) return t(bot ? 'people.bot' : 'people.unclaimed');
  if (presence) return t(presenceLabels[presence]);
  if (isSelf) return t(isMetered ? 'metered.title' : 'sync.offline');
  if (!lastSeenAt || !isCurrent) return null;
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
