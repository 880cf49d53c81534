import { readRegistry } from '@/browser/account/registry';
import { serverFor } from '@/browser/api/client';
import { createPorts } from '@/browser/ports/create-ports';
import { Store } from '@/engine/store/store';

let open: { accountId: string; store: Store } | undefined;

/** The database of whoever is signed in now, kept open between requests. */
export async function currentStore(): Promise<Store | null> {
  const accountId = (await readRegistry())?.account?.id;
  if (open?.accountId !== accountId) {
    open?.store.close();
    open = accountId ? { accountId, store: new Store(createPorts(accountId, serverFor(accountId))) } : undefined;
  }
  return open?.store ?? null;
}
