import { useEffect } from 'react';
import type { Session } from '@/browser/account/session';
import { Observable } from '@/engine/base/observable';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { navigate, useNavigationCount } from '../navigation';

// An address can name a conversation or a search. So each entry of the tab's history is marked with whose it is, and
// nobody else lands on it, by Back either.

/** The person whose notification was pressed while their account was locked. */
export const calledPerson = new Observable<string | undefined>(undefined);

/** Where one person goes on, if they are the next to unlock. */
let kept: { owner: string; path: string } | undefined;

function ownerOfEntry(): string | undefined {
  return (history.state as { owner?: string } | null)?.owner;
}

export function useMarkingAddress(owner: string): void {
  const navigations = useNavigationCount();
  useEffect(() => history.replaceState({ ...(history.state as object | null), owner }, ''), [owner, navigations]);
}

function leaveForeignEntry({ state }: Session): void {
  const [current, owner] = [state.get(), ownerOfEntry()];
  if (!owner || current.kind === 'starting' || (current.kind === 'ready' && current.account.id === owner)) return;
  if (current.kind === 'locked') kept ??= { owner, path: location.pathname + location.search };
  if (['locked', 'choosing', 'ready'].includes(current.kind)) navigate('/', { replace: true });
}

function follow({ state }: Session, path: string, owner: string | undefined): void {
  const current = state.get();
  if (current.kind === 'ready')
    return owner && owner !== current.account.id ? toast(t('lock.noticeOfAnother')) : navigate(path);
  if (!owner) return;
  kept = { owner, path };
  calledPerson.set(owner);
}

/** Also follows a pressed notification, which the service worker tells of by a message or a new window's address. */
export function keepAddressesApart(session: Session): void {
  const called = new URLSearchParams(location.hash.slice(1)).get('for');
  let isCallPending = called !== null;
  session.state.subscribe(() => {
    const state = session.state.get();
    if (state.kind === 'starting') return;
    if (called && isCallPending) {
      isCallPending = false;
      const path = location.pathname + location.search;
      navigate('/', { replace: true });
      follow(session, path, called);
    }
    leaveForeignEntry(session);
    if (state.kind !== 'ready') return;
    if (kept?.owner === state.account.id && location.pathname === '/') navigate(kept.path, { replace: true });
    kept = undefined;
    calledPerson.set(undefined);
  });
  addEventListener('popstate', () => leaveForeignEntry(session));
  navigator.serviceWorker?.addEventListener(
    'message',
    ({ data }: MessageEvent<{ navigateTo?: string; accountId?: string } | null>) =>
      void (data?.navigateTo && follow(session, data.navigateTo, data.accountId)),
  );
}
