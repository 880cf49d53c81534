import { readRegistry } from '@/browser/account/registry';
import { askForOpenVault } from '@/browser/locks/open-vault';
import type { Cipher } from '@/engine/store/ports';

export interface CurrentAccount {
  accountId: string;
  /** Set for a locked account, for as long as a tab has it open. */
  cipher?: Cipher;
}

export async function currentAccount(): Promise<CurrentAccount | null> {
  const account = (await readRegistry())?.account;
  return account ? { accountId: account.id } : askForOpenVault();
}
