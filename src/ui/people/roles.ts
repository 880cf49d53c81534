import { isAdmin, isGuest, mayManageChannel } from '@/domain/workspace/roles';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';

// These only decide what is offered. The server decides what is allowed.

export function useIsOwner(): boolean {
  return useView(({ people, accountId }) => people.get(accountId)?.role === 'owner');
}

export function useIsAdmin(): boolean {
  return useView(({ people, accountId }) => isAdmin(people.get(accountId)?.role));
}

export function useIsGuest(): boolean {
  return useView(({ people, accountId }) => isGuest(people.get(accountId)?.role));
}

export function useMayManage({ createdBy, participants }: ChannelView): boolean {
  return useView(
    ({ people, accountId }) =>
      !participants && mayManageChannel({ id: accountId, role: people.get(accountId)?.role ?? '' }, createdBy),
  );
}
