import type { Values } from '@/engine/store/notice';
import { registrySchema, type Account } from '../account/registry';
import { readRegistryCopy, withinDeadline } from '../account/registry-copy';

/** Where `early-script.ts` leaves what it has read. */
export interface EarlyScope {
  waypostEarlyRead?: Promise<{ accountId: string; registry: unknown; values: Values } | null>;
}

/** What was read while the app loaded, if it is of the account that is signed in now. It can be taken once. */
export async function takeEarlyRead(): Promise<{ account: Account; values: Values } | null> {
  const scope = globalThis as EarlyScope;
  const reading = scope.waypostEarlyRead;
  delete scope.waypostEarlyRead;
  const early = reading && (await withinDeadline(reading));
  if (!early) return null;

  const { account, signingOut } = registrySchema.safeParse(early.registry).data ?? {};
  // Another tab may have signed out since, before this one could hear of it. A sign-out changes the copy first.
  const isCurrent = !signingOut && account?.id === early.accountId && readRegistryCopy()?.account?.id === account.id;
  return isCurrent ? { account, values: early.values } : null;
}
