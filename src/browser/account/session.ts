import { SECOND } from '@/domain/primitives/time';
import { classify, RequestError } from '@/engine/base/failures';
import { Observable } from '@/engine/base/observable';
import type { Engine } from '@/engine/engine';
import type { Values } from '@/engine/store/notice';
import { StorageError, type StorageProblem } from '@/engine/store/storage-error';
import type { View } from '@/engine/view/view';
import { setBadge } from '../alerts/badge';
import { closeNotifications } from '../alerts/close-notifications';
import { disablePush } from '../alerts/push-device';
import type { AccountsApi } from '../api/accounts';
import { loadApi } from '../api/lazy-client';
import type { Locks, Newcomer } from '../locks/locks';
import { createTabEngine } from '../ports/tab-engine';
import { requestBackgroundSync } from '../pwa/background-sync';
import { firstScreen } from '../startup/first-screen';
import { takeEarlyRead } from '../startup/take-early-read';
import { clearLocalOf, localKeys, writeLocal } from '../storage/local-storage';
import { syncTags } from '../storage/names';
import { clearShared } from '../storage/shared-items';
import { finishSignOut, SESSION_CHANNEL, wipeAccountData, type Account, type Registry } from './registry';
import { hasLockRecords, loadRegistry, saveRegistry } from './registry-copy';
import { unregisterIfRevoked } from './revocation';
import { askWhetherRevoked, forgetDeviceKey, holdsUnsentWork, portsOf, liftRevocation } from './stored-work';

const RETRY_INTERVAL = 4 * SECOND;

export type SessionState =
  | { kind: 'starting' }
  | { kind: 'signed-out' }
  /** The browser may hold a cookie, but the server cannot be asked whose. */
  | { kind: 'unreachable'; isIntercepted: boolean }
  /** Signed out from elsewhere. Whoever holds the device learns nothing more than this (G9). */
  | { kind: 'revoked'; hasUnsentWork: boolean }
  | { kind: 'storage-failed'; problem: StorageProblem }
  /** The device has locked accounts, and none is open (G16). */
  | { kind: 'locked'; locks: Locks }
  /** Someone has signed in on such a device, and has yet to give a secret. */
  | { kind: 'choosing'; locks: Locks; newcomer: Newcomer }
  /** `locks` is set if the account has a lock. */
  | { kind: 'ready'; account: Account; engine: Engine; locks?: Locks };

const tellServer = async (accountId: string): Promise<boolean> => (await loadApi()).accounts.signOut(accountId);

const isRevoked = ({ view }: Engine): boolean => view.get().options.revocation === 'locked';

/** Who is signed in on this browser, kept alike in all its tabs. */
export class Session {
  readonly state = new Observable<SessionState>({ kind: 'starting' });
  /** Rises after each sign-in in another tab, also one that only renews the account that is open. */
  readonly signInsElsewhere = new Observable(0);
  readonly #otherTabs = new BroadcastChannel(SESSION_CHANNEL);
  #current = new AbortController();
  #locks: Locks | undefined;

  constructor(private readonly firstChannelOf: (view: View) => string | undefined) {
    this.#otherTabs.onmessage = async ({ data }): Promise<void> => {
      await this.load();
      if (data === 'signed-in') this.signInsElsewhere.set(this.signInsElsewhere.get() + 1);
    };
  }

  /** Sets the state from the registry. If that names an account, this never waits for the network. */
  async load(): Promise<void> {
    const early = await takeEarlyRead();
    let registry: Registry = early ? { ...early, signingOut: null } : await loadRegistry();
    if (this.#locks || (await hasLockRecords(registry))) {
      try {
        if (await (await this.loadLocks()).show()) return;
      } catch (error) {
        return this.#retryAfter(error, this.#endCurrent());
      }
      registry = await loadRegistry();
    }
    const { account, signingOut, revoked } = registry;
    const state = this.state.get();
    if (state.kind === 'ready' && state.account.id === account?.id) return state.engine.sync.recheck();

    const signal = this.#endCurrent();
    // Parcels are delivered whoever is here.
    if (!account)
      loadApi().then(
        ({ tabCourier }) => tabCourier(),
        () => undefined,
      );
    try {
      if (signingOut) await this.#finishSignOut(signingOut);
      else if (account) await this.#open(account, signal, early?.values);
      else if (revoked) await this.#showRevoked(revoked, signal);
      else await this.#adoptCookie(signal);
    } catch (error) {
      this.#retryAfter(error, signal);
    }
  }

  /** Only a device that has a lock, or is about to make one, loads their code. */
  async loadLocks(): Promise<Locks> {
    const { Locks } = await import('../locks/locks').catch(() => Promise.reject(new RequestError({})));
    return (this.#locks ??= new Locks({
      state: this.state,
      firstChannelOf: this.firstChannelOf,
      endCurrent: () => this.#endCurrent(),
      load: () => this.load(),
      tellOtherTabs: (what) => this.#otherTabs.postMessage(what),
    }));
  }

  /** Signs in or up, by the given call. */
  async enter(email: string | undefined, call: (accounts: AccountsApi) => Promise<{ id: string }>): Promise<void> {
    const locks = (await hasLockRecords(await loadRegistry())) && (await this.loadLocks());
    if (locks && (await locks.show())) return locks.enter(email, call);
    const before = this.state.get();
    if (before.kind === 'ready' && !before.engine.sync.link.state.get().up) await askWhetherRevoked(before.account.id);
    const { account, signingOut, revoked } = await loadRegistry();
    if (signingOut) await finishSignOut(signingOut, tellServer);
    const { id } = await call((await loadApi()).accounts);
    // The server keeps a push subscription with its sign-in.
    writeLocal(localKeys.reportedPush, '');

    await forgetDeviceKey(id);
    await liftRevocation(portsOf(id), id === revoked);
    await saveRegistry({ account: { id, email }, signingOut: null });
    this.#otherTabs.postMessage('signed-in');
    await this.load();
    // Unsent work stays sealed in its own database until its author signs in again.
    const previousId = account?.id ?? revoked;
    if (previousId && previousId !== id && !(await holdsUnsentWork(previousId).catch(() => true))) {
      clearLocalOf(previousId);
      await wipeAccountData(previousId);
    }
  }

  /** Works offline too. `signingOut` is stored first, so that an interrupted sign-out is completed at the next start. */
  async signOut(accountId: string): Promise<void> {
    const state = this.state.get();
    if (state.kind === 'ready' && state.locks) return state.locks.signOut();
    await saveRegistry({ account: null, signingOut: accountId });
    this.#otherTabs.postMessage('changed');
    requestBackgroundSync(syncTags.messages);
    void this.load();
  }

  #retryAfter(error: unknown, signal: AbortSignal): void {
    if (signal.aborted) return;
    const problem = error instanceof StorageError ? error.problem : 'failing';
    if (!(error instanceof RequestError)) this.state.set({ kind: 'storage-failed', problem });
    setTimeout(() => signal.aborted || void this.load(), RETRY_INTERVAL);
  }

  #endCurrent(): AbortSignal {
    this.#current.abort();
    this.#current = new AbortController();
    return this.#current.signal;
  }

  async #finishSignOut(accountId: string): Promise<void> {
    clearLocalOf(accountId);
    setBadge(0);
    void Promise.allSettled([disablePush(), closeNotifications(), clearShared()]);
    this.state.set({ kind: 'signed-out' });
    await finishSignOut(accountId, tellServer);
  }

  async #open(account: Account, signal: AbortSignal, readEarly?: Values): Promise<void> {
    const engine = createTabEngine(portsOf(account.id), signal);
    await engine.start(this.firstChannelOf, readEarly && { values: readEarly, shown: firstScreen });
    if (signal.aborted) return;
    if (isRevoked(engine)) return this.#unregisterRevoked(account.id);
    engine.view.subscribe(() => {
      if (signal.aborted || !isRevoked(engine)) return;
      this.#endCurrent();
      this.state.set({ kind: 'starting' });
      void this.load();
    });
    this.state.set({ kind: 'ready', account, engine });
  }

  async #unregisterRevoked(accountId: string): Promise<void> {
    await unregisterIfRevoked(portsOf(accountId));
    this.#otherTabs.postMessage('changed');
    await this.load();
  }

  async #showRevoked(accountId: string, signal: AbortSignal): Promise<void> {
    if (this.state.get().kind === 'ready') this.state.set({ kind: 'starting' });
    const hasUnsentWork = await holdsUnsentWork(accountId);
    if (!signal.aborted) this.state.set({ kind: 'revoked', hasUnsentWork });
  }

  async #adoptCookie(signal: AbortSignal): Promise<void> {
    if (this.state.get().kind === 'ready') this.state.set({ kind: 'signed-out' });
    try {
      const account = await (await loadApi()).accounts.me();
      if (signal.aborted) return;
      await forgetDeviceKey(account.id);
      await saveRegistry({ account, signingOut: null });
      await this.#open(account, signal);
    } catch (error) {
      if (!(error instanceof RequestError) || signal.aborted) throw error;
      const failure = classify(error.observation, Date.now());
      if (failure.class === 'auth') return this.state.set({ kind: 'signed-out' });
      this.state.set({ kind: 'unreachable', isIntercepted: failure.intercepted === true });
      throw error;
    }
  }
}
