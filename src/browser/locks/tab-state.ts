import { PASS_COOKIE } from '@/domain/parcels/pass';
import { MINUTE } from '@/domain/primitives/time';
import type { Observable } from '@/engine/base/observable';
import type { Cipher } from '@/engine/store/ports';
import type { View } from '@/engine/view/view';
import { loadRegistry } from '../account/registry-copy';
import type { SessionState } from '../account/session';
import { setBadge } from '../alerts/badge';
import { lockLocalOf } from '../storage/local-storage';
import { abandon, type Entrant } from './entering';
import { exclusively } from './errands';
import { isOverdue, noteActivity, watchIdle } from './idle';
import type { Locks } from './locks';
import { askTabsFor, type OpenVault } from './open-vault';
import { Opening, releaseLocalOf } from './opening';
import { setCookie } from './pass';
import { lockOf, readLocks, readLocksCopy, updateLocks, type Lock, type LockRecords } from './records';
import { tidy } from './turning';

// The states of a device that has locks (G16). The records are the truth, and each tab follows them.
//
//   locked   → ready      the right secret, in any tab
//   ready    → locked     Lock now, time, a sign-out, a revocation, someone else's sign-in, or no tab left with the key
//   either   → choosing   a sign-in of anyone but the open account. Only this tab knows of it.
//   choosing → ready      a new secret, or the one that the account has
//   choosing → locked     cancelled, or left for too long

// Whoever came by later could choose the secret.
const TIME_TO_CHOOSE = 5 * MINUTE;
const STARTING: SessionState = { kind: 'starting' };

/** What the session lends its locks. */
export interface Host {
  state: Observable<SessionState>;
  firstChannelOf: (view: View) => string | undefined;
  /** Stops the engine, and gives the signal for the next. */
  endCurrent: () => AbortSignal;
  load: () => Promise<void>;
  tellOtherTabs: (what: 'changed' | 'signed-in') => void;
}

/** Which of those states this tab is in, and the key that it holds. */
export class TabState {
  #opening: Opening | undefined;
  /** The unlocking that this tab has ended, which the records may still name. */
  #endedId: string | undefined;
  #entrant: Entrant | undefined;
  #choosingTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #seenAccounts = new Set<string>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly locks: Locks,
  ) {
    // A frozen tab must not show its person to the next, not even until it has read its messages.
    for (const type of ['visibilitychange', 'resume', 'focus'])
      addEventListener(type, () => this.#checkOnWaking(), { capture: true });
    addEventListener('pagehide', () => this.#leavePage());
  }

  get vault(): OpenVault | undefined {
    return this.#opening?.vault;
  }

  get entrant(): Entrant | undefined {
    return this.#entrant;
  }

  /** Keeps `show` from seeing half of a change. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  publish({ people }: LockRecords): void {
    this.locks.people.set(people);
    this.host.tellOtherTabs('changed');
  }

  /** Sets the state from the records. False if the device has no locks. */
  async show(): Promise<boolean> {
    let [records, { account }] = await Promise.all([readLocks(), loadRegistry()]);
    const isOutOfDate = this.vault ? this.vault.id !== records.open?.id : this.#isReady && !account;
    if (isOutOfDate) this.release(STARTING);
    if (records.leftovers.length > 0 || lockOf(records, account?.id) || (readLocksCopy() && !records.people[0])) {
      await exclusively(tidy);
      [records, { account }] = await Promise.all([readLocks(), loadRegistry()]);
    }
    this.locks.people.set(records.people);
    if (account || records.people.length === 0) {
      this.#becomePlain();
      return false;
    }

    for (const { accountId } of records.people) {
      if (!this.#seenAccounts.has(accountId) && accountId !== this.vault?.accountId) lockLocalOf(accountId);
      this.#seenAccounts.add(accountId);
    }
    const opening = this.#entrant ? undefined : await this.#join(records);
    const lock = lockOf(records, opening?.vault.accountId);
    if (opening && lock) await this.#showOpen(opening, lock);
    else this.#showLocked(records);
    return true;
  }

  /** The key is held before the records say so, or another tab would take the unlocking for one that has ended. */
  async beginUnlocking(accountId: string, cipher: Cipher): Promise<boolean> {
    const open = { id: crypto.randomUUID(), accountId };
    noteActivity();
    await this.#hold({ ...open, cipher });
    const records = await updateLocks((current) => (lockOf(current, accountId)?.revoked === false ? { open } : {}));
    this.publish(records);
    return records.open?.id === open.id;
  }

  async endUnlocking(id: string): Promise<void> {
    this.publish(await updateLocks(({ open }) => (open?.id === id ? { open: null } : {})));
  }

  /** Takes the account off this tab's screen, drops its key, and does not ask the other tabs for that again. */
  shut(next: SessionState = { kind: 'locked', locks: this.locks }): void {
    this.#endedId = this.vault?.id;
    this.release(next);
  }

  release(next: SessionState): void {
    this.host.endCurrent();
    this.#opening?.end();
    this.#opening = undefined;
    this.host.state.set(next);
    setBadge(0);
  }

  /** Also begins their time anew. */
  beginChoosing(entrant: Entrant): void {
    if (entrant !== this.#entrant) this.abandonChoosing();
    clearTimeout(this.#choosingTimer);
    this.#entrant = entrant;
    this.#choosingTimer = setTimeout(() => void this.locks.cancelEntry(), TIME_TO_CHOOSE);
  }

  endChoosing(): void {
    clearTimeout(this.#choosingTimer);
    this.#entrant = undefined;
  }

  abandonChoosing(): void {
    if (this.#entrant) abandon(this.#entrant);
    this.endChoosing();
  }

  get #isReady(): boolean {
    return this.host.state.get().kind === 'ready';
  }

  #lockAfterOf(accountId: string): number | null {
    return this.locks.people.get().find((lock) => lock.accountId === accountId)?.lockAfter ?? null;
  }

  async #hold(vault: OpenVault): Promise<Opening> {
    if (this.#opening || this.#isReady) this.release(STARTING);
    const opening = (this.#opening = new Opening(vault));
    await opening.hold(() => !isOverdue(this.#lockAfterOf(vault.accountId)));
    return opening;
  }

  #startAgain(): void {
    this.release(STARTING);
    void this.host.load();
  }

  #checkOnWaking(): void {
    const copy = this.vault && this.#isReady && readLocksCopy();
    if (copy && copy.open?.id !== this.vault?.id) this.#startAgain();
  }

  /** The pass goes with the page. Any tab that is still open sets another. */
  #leavePage(): void {
    if (!this.#opening && !this.#entrant) return;
    this.abandonChoosing();
    setCookie(PASS_COOKIE, '');
    this.#opening?.letGo();
    this.host.tellOtherTabs('changed');
    // The Back button may bring the page back as it was.
    addEventListener('pageshow', () => this.#startAgain(), { once: true });
  }

  #becomePlain(): void {
    this.abandonChoosing();
    if (this.#opening) this.release(STARTING);
    if (this.#seenAccounts.size > 0) setCookie(PASS_COOKIE, '');
    for (const accountId of this.#seenAccounts) releaseLocalOf(accountId);
    this.#seenAccounts.clear();
  }

  /** This tab's share in the unlocking that the records name. One that it cannot join is ended for all. */
  async #join({ open }: LockRecords): Promise<Opening | undefined> {
    if (!open) return undefined;
    if (this.vault?.id === open.id) return this.#opening;
    const mayJoin = open.id !== this.#endedId && !isOverdue(this.#lockAfterOf(open.accountId));
    const vault = mayJoin && (await askTabsFor(open));
    if (vault) return this.#hold(vault);
    await this.endUnlocking(open.id);
    setCookie(PASS_COOKIE, '');
    return undefined;
  }

  async #showOpen(opening: Opening, { accountId, ...lock }: Lock): Promise<void> {
    if (opening !== this.#opening) return;
    const { host, locks } = this;
    const state = host.state.get();
    if (state.kind === 'ready') {
      // Another tab may have taken the pass along, or signed in again.
      opening.renewPass();
      if (state.engine.sync.link.state.get().status === 'signed-out') state.engine.sync.recheck();
      return;
    }
    const signal = host.endCurrent();
    watchIdle(
      () => this.#lockAfterOf(accountId),
      () => void locks.lock(),
      signal,
    );
    try {
      const engine = await opening.startEngine(lock, signal, { ...host, onRevoked: () => this.shut() });
      if (!signal.aborted)
        host.state.set({ kind: 'ready', account: { id: accountId, email: lock.email }, engine, locks });
    } catch (error) {
      // Locking meanwhile has closed the store under it.
      if (!signal.aborted) throw error;
    }
  }

  #showLocked(records: LockRecords): void {
    const { locks } = this;
    if (!this.#entrant) return this.release({ kind: 'locked', locks });
    const { id: accountId, name } = this.#entrant.account;
    const hasLock = Boolean(lockOf(records, accountId)?.key);
    this.release({ kind: 'choosing', locks, newcomer: { accountId, name, hasLock } });
  }
}
