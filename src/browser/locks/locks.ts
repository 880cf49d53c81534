import { PASS_COOKIE } from '@/domain/parcels/pass';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '@/engine/base/observable';
import { createCipher } from '@/engine/locking/cipher';
import { wrapKey } from '@/engine/locking/wrapping';
import type { Cipher } from '@/engine/store/ports';
import type { View } from '@/engine/view/view';
import { loadRegistry } from '../account/registry-copy';
import { withStore } from '../account/revocation';
import type { SessionState } from '../account/session';
import { portsOf } from '../account/stored-work';
import { setBadge } from '../alerts/badge';
import { loadApi } from '../api/lazy-client';
import { firstScreen } from '../startup/first-screen';
import { lockLocalOf, unsealLocalOf } from '../storage/local-storage';
import { abandon, admit, endFormerSignIn, identify, readmit, type Entrant, type EntryCall } from './entering';
import { exclusively, noticeRevocations, voidCookies } from './errands';
import { isOverdue, noteActivity, watchIdle } from './idle';
import { removeAbsent, signOutOf } from './leaving';
import { askTabsFor, type OpenVault } from './open-vault';
import { Opening } from './opening';
import { setCookie } from './pass';
import { lockOf, readLocks, readLocksCopy, updateLock, updateLocks, type Lock, type LockRecords } from './records';
import { trySecret } from './secret';
import { leaveStandby, sealStandby } from './standby';
import { tidy, turnOff, turnOn, type Choice } from './turning';
import { waitingIn, type Waiting } from './waiting';

// The states of a device that has locks (G16). The records are the truth, and each tab follows them.
//
//   locked   → ready      the right secret, in any tab
//   ready    → locked     Lock now, time, a sign-out, a revocation, someone else's sign-in, or no tab left with the key
//   either   → choosing   a sign-in of anyone but the open account. Only this tab knows of it.
//   choosing → ready      a new secret, or the one that the account has
//   choosing → locked     cancelled, or left for too long

// Whoever came by later could choose the secret.
const TIME_TO_CHOOSE = 5 * MINUTE;
const ERRAND_INTERVAL = 15 * SECOND;

export interface Newcomer {
  accountId: string;
  name: string;
  /** Whether they have a vault here, which their old secret opens. */
  hasLock: boolean;
}

/** What the session lends its locks. */
export interface Host {
  state: Observable<SessionState>;
  firstChannelOf: (view: View) => string | undefined;
  /** Stops the engine, and gives the signal for the next. */
  endCurrent: () => AbortSignal;
  load: () => Promise<void>;
  tellOtherTabs: (what: 'changed' | 'signed-in') => void;
}

export class Locks {
  readonly people = new Observable<Lock[]>([]);
  readonly waiting = new Observable<ReadonlyMap<string, Waiting>>(new Map());
  #opening: Opening | undefined;
  /** The unlocking that this tab has ended, which the records may still name. */
  #endedId: string | undefined;
  #choosing: { entrant: Entrant; timer: ReturnType<typeof setTimeout> } | undefined;
  readonly #seenAccounts = new Set<string>();
  #turn: Promise<unknown> = Promise.resolve();
  #followsBag = false;

  constructor(private readonly host: Host) {
    // A frozen tab must not show its person to the next, not even until it has read its messages.
    for (const type of ['visibilitychange', 'resume', 'pageshow'])
      addEventListener(type, () => this.#checkOnWaking(), { capture: true });
    addEventListener('pagehide', () => this.#leavePage());
    addEventListener('online', () => void this.#runErrands());
    setInterval(() => void this.#runErrands(), ERRAND_INTERVAL);
  }

  /** Sets the state from the records. False if the device has no locks, and then it is the session's to set. */
  show(): Promise<boolean> {
    return this.#inTurn(() => this.#show());
  }

  /** Like the other methods that take a secret, gives false if that is wrong or comes too soon. */
  async unlock(accountId: string, secret: string): Promise<boolean> {
    const cipher = await this.#try(accountId, secret);
    return cipher !== null && this.#open(accountId, cipher);
  }

  /** Clears the screen at once, and every other tab's soon after. */
  async lock(): Promise<void> {
    const vault = this.#opening?.vault;
    if (!vault) return;
    this.#shut();
    await this.#inTurn(() => this.#endUnlocking(vault.id));
    // What cannot be sealed stays in the vault, and goes when its owner is back.
    await withStore(portsOf(vault.accountId, vault.cipher), leaveStandby).catch(() => undefined);
  }

  async turnOn(choice: Choice): Promise<void> {
    const state = this.host.state.get();
    if (state.kind !== 'ready' || state.locks) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    const onFlipped = async (cipher: Cipher): Promise<void> => {
      this.host.endCurrent();
      this.host.state.set({ kind: 'starting' });
      await this.#beginUnlocking(state.account.id, cipher);
    };
    await this.#inTurn(() => turnOn(state.account, choice, onFlipped)).finally(this.host.load);
  }

  async turnOff(secret: string): Promise<boolean> {
    const { accountId } = this.#requireOpen();
    const cipher = await this.#try(accountId, secret);
    if (!cipher) return false;
    await turnOff(accountId, cipher).finally(this.host.load);
    await (await loadApi()).tabCourier().bag.removeStandby(accountId);
    return true;
  }

  async changeSecret(current: string, { secret, isNumeric }: Omit<Choice, 'lockAfter'>): Promise<boolean> {
    const { accountId } = this.#requireOpen();
    const cipher = await this.#try(accountId, current);
    if (!cipher) return false;
    const key = await wrapKey(cipher.key, secret, accountId);
    this.#publish(await updateLock(accountId, () => ({ key, isNumeric })));
    return true;
  }

  async setLockAfter(lockAfter: number | null): Promise<void> {
    noteActivity();
    this.#publish(await updateLock(this.#requireOpen().accountId, () => ({ lockAfter })));
  }

  async rememberLogin(email: string): Promise<void> {
    this.#publish(await updateLock(this.#requireOpen().accountId, () => ({ email })));
  }

  /** Needs no secret. The person's standby parcel stays, and is delivered. */
  async remove(accountId: string): Promise<void> {
    await removeAbsent(accountId).finally(this.host.load);
  }

  async signOut(): Promise<void> {
    const vault = this.#requireOpen();
    this.#shut({ kind: 'starting' });
    await this.#inTurn(async () => {
      await this.#endUnlocking(vault.id);
      await signOutOf(vault);
    }).finally(this.host.load);
  }

  async enter(email: string | undefined, call: EntryCall): Promise<void> {
    const entrant = await identify(email, call);
    const vault = this.#opening?.vault;
    const lock = lockOf(await readLocks(), entrant.account.id);
    if (lock && vault?.accountId === lock.accountId) return this.#renew(entrant, lock, vault.cipher);

    if (this.#choosing) abandon(this.#endChoosing());
    this.#choosing = { entrant, timer: setTimeout(() => void this.cancelEntry(), TIME_TO_CHOOSE) };
    await this.lock();
    await this.host.load();
  }

  /** For a new person, or in place of a forgotten secret. */
  async chooseSecret(choice: Choice): Promise<void> {
    await this.#finishEntry((entrant) => admit(entrant, choice));
  }

  keepSecret(secret: string): Promise<boolean> {
    return this.#finishEntry(async (entrant) => {
      const cipher = await this.#try(entrant.account.id, secret);
      const lock = lockOf(await readLocks(), entrant.account.id);
      if (cipher && lock) await readmit(entrant, cipher, await endFormerSignIn(entrant, lock));
      return cipher;
    });
  }

  async cancelEntry(): Promise<void> {
    if (this.#choosing) abandon(this.#endChoosing());
    await this.host.load();
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => undefined);
    return result;
  }

  #requireOpen(): OpenVault {
    if (!this.#opening) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    return this.#opening.vault;
  }

  #publish({ people }: LockRecords): void {
    this.people.set(people);
    this.host.tellOtherTabs('changed');
  }

  async #try(accountId: string, secret: string): Promise<Cipher | null> {
    const dataKey = await trySecret(accountId, secret);
    this.#publish(await readLocks());
    return dataKey && createCipher(dataKey);
  }

  #isOverdue(accountId: string): boolean {
    return isOverdue(this.people.get().find((lock) => lock.accountId === accountId)?.lockAfter ?? null);
  }

  async #hold(vault: OpenVault): Promise<Opening> {
    if (this.#opening) this.#shut();
    const opening = (this.#opening = new Opening(vault));
    await opening.hold(() => !this.#isOverdue(vault.accountId));
    return opening;
  }

  /** The key is held before the records say so, or another tab would take the unlocking for one that has ended. */
  async #beginUnlocking(accountId: string, cipher: Cipher): Promise<boolean> {
    const open = { id: crypto.randomUUID(), accountId };
    noteActivity();
    await this.#hold({ ...open, cipher });
    const records = await updateLocks((current) => (lockOf(current, accountId)?.revoked === false ? { open } : {}));
    this.#publish(records);
    return records.open?.id === open.id;
  }

  async #endUnlocking(id: string): Promise<void> {
    this.#publish(await updateLocks(({ open }) => (open?.id === id ? { open: null } : {})));
  }

  #open(accountId: string, cipher: Cipher): Promise<boolean> {
    return this.#inTurn(() => this.#beginUnlocking(accountId, cipher)).finally(this.host.load);
  }

  /** Takes the account off this tab's screen, and drops its key. */
  #shut(next: SessionState = { kind: 'locked', locks: this }): void {
    this.#endedId = this.#opening?.vault.id;
    this.#release(next);
  }

  #release(next: SessionState): void {
    this.host.endCurrent();
    this.#opening?.end();
    this.#opening = undefined;
    this.host.state.set(next);
    setBadge(0);
  }

  #checkOnWaking(): void {
    const copy = readLocksCopy();
    if (!this.#opening || !copy || copy.open?.id === this.#opening.vault.id || this.host.state.get().kind !== 'ready')
      return;
    this.#release({ kind: 'starting' });
    void this.host.load();
  }

  /** The pass goes with the page. Any tab that is still open sets another. */
  #leavePage(): void {
    if (!this.#opening && !this.#choosing) return;
    if (this.#choosing) abandon(this.#endChoosing());
    setCookie(PASS_COOKIE, '');
    this.#opening?.letGo();
    this.host.tellOtherTabs('changed');
    // The Back button may bring the page back as it was.
    const startAgain = (): void => {
      this.#release({ kind: 'starting' });
      void this.host.load();
    };
    addEventListener('pageshow', startAgain, { once: true });
  }

  async #show(): Promise<boolean> {
    let records = await readLocks();
    if (this.#opening && this.#opening.vault.id !== records.open?.id) this.#release({ kind: 'starting' });
    let { account } = await loadRegistry();
    if (records.leftovers.length > 0 || records.people.length === 0 || lockOf(records, account?.id)) {
      await exclusively(tidy);
      [records, { account }] = await Promise.all([readLocks(), loadRegistry()]);
    }
    this.people.set(records.people);
    if (account || records.people.length === 0) {
      this.#becomePlain();
      return false;
    }

    for (const { accountId } of records.people) {
      if (!this.#seenAccounts.has(accountId) && accountId !== this.#opening?.vault.accountId) lockLocalOf(accountId);
      this.#seenAccounts.add(accountId);
    }
    const opening = this.#choosing ? undefined : await this.#join(records);
    const lock = lockOf(records, opening?.vault.accountId);
    if (opening && lock) await this.#showOpen(opening, lock);
    else this.#showLocked(records);
    return true;
  }

  #becomePlain(): void {
    if (this.#choosing) abandon(this.#endChoosing());
    if (this.#opening) this.#release({ kind: 'starting' });
    if (this.#seenAccounts.size > 0) setCookie(PASS_COOKIE, '');
    for (const accountId of this.#seenAccounts) {
      Opening.forget(accountId);
      unsealLocalOf(accountId);
    }
    this.#seenAccounts.clear();
  }

  /** This tab's share in the unlocking that the records name. One that it cannot join is ended for all. */
  async #join({ open }: LockRecords): Promise<Opening | undefined> {
    if (!open) return undefined;
    if (this.#opening?.vault.id === open.id) return this.#opening;
    if (this.host.state.get().kind === 'ready') this.#release({ kind: 'starting' });
    const vault = open.id !== this.#endedId && !this.#isOverdue(open.accountId) && (await askTabsFor(open));
    if (vault) return this.#hold(vault);
    await this.#endUnlocking(open.id);
    setCookie(PASS_COOKIE, '');
    return undefined;
  }

  async #showOpen(opening: Opening, lock: Lock): Promise<void> {
    const state = this.host.state.get();
    if (state.kind === 'ready' && state.locks) return opening.renewPass();
    if (opening.ended.aborted) return;
    const signal = this.host.endCurrent();
    const lockAfter = (): number | null =>
      this.people.get().find(({ accountId }) => accountId === lock.accountId)?.lockAfter ?? null;
    watchIdle(lockAfter, () => void this.lock(), signal);
    const engine = await opening
      .startEngine(lock, signal, {
        firstChannelOf: this.host.firstChannelOf,
        onRevoked: () => this.#shut(),
      })
      .catch((error: unknown) => {
        // Locking meanwhile has closed the store under it.
        if (!signal.aborted) throw error;
      });
    if (!engine || signal.aborted) return;
    this.host.state.set({ kind: 'ready', account: { id: lock.accountId, email: lock.email }, engine, locks: this });
    void firstScreen.then(() => this.#runErrands());
  }

  #showLocked(records: LockRecords): void {
    const account = this.#choosing?.entrant.account;
    const hasLock = Boolean(lockOf(records, account?.id)?.key);
    this.#release(
      account
        ? { kind: 'choosing', locks: this, newcomer: { accountId: account.id, name: account.name, hasLock } }
        : { kind: 'locked', locks: this },
    );
    void this.#runErrands();
  }

  /** The open account has signed in again, as after its sign-in ran out, and is asked nothing. */
  async #renew(entrant: Entrant, lock: Lock, cipher: Cipher): Promise<void> {
    const wasRevoked = await endFormerSignIn(entrant, lock);
    if (wasRevoked) await this.lock();
    await readmit(entrant, cipher, wasRevoked);
    if (wasRevoked) await this.#open(lock.accountId, cipher);
    const state = this.host.state.get();
    if (state.kind === 'ready') {
      state.engine.sync.recheck();
      state.engine.store.inBackground(sealStandby(state.engine.store));
    }
    this.host.tellOtherTabs('signed-in');
    await this.host.load();
  }

  async #finishEntry(obtainCipher: (entrant: Entrant) => Promise<Cipher | null>): Promise<boolean> {
    if (!this.#choosing) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    const choosing = this.#choosing;
    // The sign-in must not be given up while it is being stored.
    clearTimeout(choosing.timer);
    const cipher = await obtainCipher(choosing.entrant).finally(() => {
      choosing.timer = setTimeout(() => void this.cancelEntry(), TIME_TO_CHOOSE);
    });
    if (!cipher) return false;
    await this.#open(this.#endChoosing().account.id, cipher);
    this.host.tellOtherTabs('signed-in');
    return true;
  }

  #endChoosing(): Entrant {
    if (!this.#choosing) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    const { entrant, timer } = this.#choosing;
    clearTimeout(timer);
    this.#choosing = undefined;
    return entrant;
  }

  async #runErrands(): Promise<void> {
    if (this.people.get().length === 0) return;
    try {
      const { accounts, tabCourier } = await loadApi();
      const { bag } = tabCourier();
      if (!this.#followsBag) bag.items.subscribe(() => void this.#runErrands());
      this.#followsBag = true;
      this.waiting.set(waitingIn(bag.items.get() ?? []));
      await noticeRevocations(bag);
      if (await voidCookies(accounts)) tabCourier().deliverNow();
    } catch {
      // Without the network they wait for the next round.
    }
  }
}
