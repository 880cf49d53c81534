import { SECOND } from '@/domain/time';
import type { Engine } from '@/engine/engine';
import { classify, RequestError } from '@/engine/failures';
import { Observable } from '@/engine/observable';
import { StorageError } from '@/engine/store/storage-error';
import type { Values } from '@/engine/store/transaction';
import type { View } from '@/engine/view/view';
import type { AccountsApi } from './api/accounts';
import { loadApi } from './api/on-demand';
import { requestBackgroundSync } from './background-sync';
import { takeEarlyRead } from './early-start';
import { firstScreen } from './first-screen';
import { clearLocalOf } from './local-storage';
import { syncTags } from './names';
import { closeNotices, setBadge } from './notifications';
import { disablePush } from './push';
import { finishSignOut, wipeAccountData, type Account } from './registry';
import { clearShared } from './shared-items';
import { createTabEngine } from './tab-engine';
import { loadRegistry, saveRegistry } from './tab-registry';
import { countUnsentWork } from './unsent-work';

const RETRY_INTERVAL = 4 * SECOND;

export type SessionState =
  | { kind: 'starting' }
  /** `unreachable`: the browser may hold a cookie, but the server cannot be asked whose. */
  | { kind: 'signed-out'; unreachable: boolean }
  | { kind: 'storage-failed'; message: string }
  | { kind: 'ready'; account: Account; engine: Engine };

const tellServer = async (accountId: string): Promise<boolean> => (await loadApi()).accounts.signOut(accountId);

function hasUnsentWork({ view }: Engine): boolean {
  return Object.values(countUnsentWork(view.get())).some((count) => count > 0);
}

/** Who is signed in on this browser, kept alike in all its tabs. */
export class Session {
  readonly state = new Observable<SessionState>({ kind: 'starting' });
  readonly #otherTabs = new BroadcastChannel('waypost-session');
  #current = new AbortController();

  constructor(private readonly firstChannelOf: (view: View) => string | undefined) {
    this.#otherTabs.onmessage = (): void => void this.load();
  }

  /** Takes up whatever the registry says. With an account in it, this never waits for the network. */
  async load(): Promise<void> {
    const early = await takeEarlyRead();
    const { account, signingOut } = early ? { ...early, signingOut: null } : await loadRegistry();
    const state = this.state.get();
    if (state.kind === 'ready' && state.account.id === account?.id) return state.engine.recheck();

    const signal = this.#endCurrent();
    try {
      if (signingOut) await this.#finishSignOut(signingOut);
      else if (account) await this.#open(account, signal, early?.values);
      else await this.#adoptCookie(signal);
    } catch (error) {
      if (signal.aborted) return;
      const { message } = error instanceof StorageError ? error : new StorageError('failing', error);
      if (!(error instanceof RequestError)) this.state.set({ kind: 'storage-failed', message });
      setTimeout(() => signal.aborted || void this.load(), RETRY_INTERVAL);
    }
  }

  /** Signs in or up, by the given call. */
  async enter(email: string | undefined, call: (accounts: AccountsApi) => Promise<{ id: string }>): Promise<void> {
    const { signingOut } = await loadRegistry();
    if (signingOut) await finishSignOut(signingOut, tellServer);
    const { id } = await call((await loadApi()).accounts);

    const before = this.state.get();
    await saveRegistry({ account: { id, email }, signingOut: null });
    this.#otherTabs.postMessage('changed');
    await this.load();
    // Unsent work stays sealed in its own database until its author signs in again.
    if (before.kind === 'ready' && before.account.id !== id && !hasUnsentWork(before.engine)) {
      clearLocalOf(before.account.id);
      await wipeAccountData(before.account.id);
    }
  }

  /** Works offline too. The marker goes first, so that an interrupted sign-out is completed at the next start. */
  async signOut(accountId: string): Promise<void> {
    await saveRegistry({ account: null, signingOut: accountId });
    this.#otherTabs.postMessage('changed');
    requestBackgroundSync(syncTags.messages);
    void this.load();
  }

  #endCurrent(): AbortSignal {
    this.#current.abort();
    this.#current = new AbortController();
    return this.#current.signal;
  }

  async #finishSignOut(accountId: string): Promise<void> {
    clearLocalOf(accountId);
    setBadge(0);
    void Promise.allSettled([disablePush(), closeNotices(), clearShared()]);
    this.state.set({ kind: 'signed-out', unreachable: false });
    await finishSignOut(accountId, tellServer);
  }

  async #open(account: Account, signal: AbortSignal, readEarly?: Values): Promise<void> {
    const engine = createTabEngine(account.id, signal);
    await engine.start(this.firstChannelOf, readEarly && { values: readEarly, shown: firstScreen });
    if (!signal.aborted) this.state.set({ kind: 'ready', account, engine });
  }

  async #adoptCookie(signal: AbortSignal): Promise<void> {
    if (this.state.get().kind === 'ready') this.state.set({ kind: 'signed-out', unreachable: false });
    try {
      const account = await (await loadApi()).accounts.me();
      if (signal.aborted) return;
      await saveRegistry({ account, signingOut: null });
      await this.#open(account, signal);
    } catch (error) {
      if (!(error instanceof RequestError) || signal.aborted) throw error;
      const unreachable = classify(error.observation, Date.now()).class !== 'auth';
      this.state.set({ kind: 'signed-out', unreachable });
      if (unreachable) throw error;
    }
  }
}
