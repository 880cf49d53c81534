import { serverFor } from '@/browser/api/server';
import { createPorts } from '@/browser/ports/create-ports';
import { Store } from '@/engine/store/store';
import { currentAccount, type CurrentAccount } from './current-account';

let open: (CurrentAccount & { store: Store }) | undefined;

/** The database of whoever is signed in now, kept open between requests. */
export async function currentStore(): Promise<Store | null> {
  const { accountId, cipher } = (await currentAccount()) ?? {};
  if (open?.accountId !== accountId || open?.cipher !== cipher) {
    open?.store.close();
    open = accountId
      ? { accountId, cipher, store: new Store(createPorts(accountId, serverFor(accountId), cipher)) }
      : undefined;
  }
  return open?.store ?? null;
}
