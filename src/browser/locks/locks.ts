import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '@/engine/base/observable';
import { createCipher } from '@/engine/locking/cipher';
import { wrapKey } from '@/engine/locking/wrapping';
import type { Cipher } from '@/engine/store/ports';
import { withStore } from '../account/revocation';
import { portsOf } from '../account/stored-work';
import { loadApi } from '../api/lazy-client';
import { firstScreen } from '../startup/first-screen';
import { admit, endFormerSignIn, identify, readmit, type Entrant, type EntryCall } from './entering';
import { followStandbys, voidCookies } from './errands';
import { noteActivity } from './idle';
import { removeAbsent, signOutOf } from './leaving';
import type { OpenVault } from './open-vault';
import { lockOf, readLocks, updateLock, type Lock } from './records';
import { trySecret } from './secret';
import { leaveStandby, sealStandby } from './standby';
import { TabState, type Host } from './tab-state';
import { turnOff, turnOn, type Choice } from './turning';
import { waitingIn, type Waiting } from './waiting';

const ERRAND_INTERVAL = 15 * SECOND;

export interface Newcomer {
  accountId: string;
  name: string;
  /** Whether they have a vault here, which their old secret opens. */
  hasLock: boolean;
}

const notSignedIn = (): CodedError => new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');

/** What people do with the locks of this browser. A method that takes a secret gives false if it is wrong or too soon. */
export class Locks {
  readonly people = new Observable<Lock[]>([]);
  readonly waiting = new Observable<ReadonlyMap<string, Waiting>>(new Map());
  readonly #tab: TabState;
  #followsBag = false;

  constructor(private readonly host: Host) {
    this.#tab = new TabState(host, this);
    addEventListener('online', () => void this.#runErrands());
    setInterval(() => void this.#runErrands(), ERRAND_INTERVAL);
  }

  /** Sets the session's state. False if the device has no locks, and then that is the session's to do. */
  async show(): Promise<boolean> {
    const hasLocks = await this.#tab.inTurn(() => this.#tab.show());
    void firstScreen.then(() => this.#runErrands());
    return hasLocks;
  }

  async unlock(accountId: string, secret: string): Promise<boolean> {
    const cipher = await this.#try(accountId, secret);
    return cipher !== null && this.#open(accountId, cipher);
  }

  /** Clears the screen at once, and every other tab's soon after. */
  async lock(): Promise<void> {
    const { vault } = this.#tab;
    if (!vault) return;
    this.#tab.shut();
    await this.#tab.inTurn(() => this.#tab.endUnlocking(vault.id));
    // What cannot be sealed stays in the vault, and goes when its owner is back.
    await withStore(portsOf(vault.accountId, vault.cipher), leaveStandby).catch(() => undefined);
  }

  async turnOn(choice: Choice): Promise<void> {
    const state = this.host.state.get();
    if (state.kind !== 'ready' || state.locks) throw notSignedIn();
    const open = (cipher: Cipher): Promise<boolean> => this.#tab.beginUnlocking(state.account.id, cipher);
    await this.#tab.inTurn(() => turnOn(state.account, choice, open)).finally(this.host.load);
  }

  async turnOff(secret: string): Promise<boolean> {
    const { accountId } = this.#vault;
    const cipher = await this.#try(accountId, secret);
    if (!cipher) return false;
    await turnOff(accountId, cipher).finally(this.host.load);
    await (await loadApi()).tabCourier().bag.removeStandby(accountId);
    return true;
  }

  async changeSecret(current: string, { secret, isNumeric }: Omit<Choice, 'lockAfter'>): Promise<boolean> {
    const { accountId } = this.#vault;
    const cipher = await this.#try(accountId, current);
    if (cipher) await this.#update(accountId, { key: await wrapKey(cipher.key, secret, accountId), isNumeric });
    return cipher !== null;
  }

  async setLockAfter(lockAfter: number | null): Promise<void> {
    noteActivity();
    await this.#update(this.#vault.accountId, { lockAfter });
  }

  async rememberLogin(email: string): Promise<void> {
    await this.#update(this.#vault.accountId, { email });
  }

  /** Needs no secret. The person's standby parcel stays, and is delivered. */
  remove(accountId: string): Promise<void> {
    return removeAbsent(accountId).finally(this.host.load);
  }

  async signOut(): Promise<void> {
    const vault = this.#vault;
    this.#tab.shut({ kind: 'starting' });
    await this.#tab.inTurn(() => this.#tab.endUnlocking(vault.id).then(() => signOutOf(vault))).finally(this.host.load);
  }

  async enter(email: string | undefined, call: EntryCall): Promise<void> {
    const entrant = await identify(email, call);
    const lock = lockOf(await readLocks(), entrant.account.id);
    const { vault } = this.#tab;
    if (lock && vault?.accountId === lock.accountId) return this.#renew(entrant, lock, vault.cipher);
    this.#tab.beginChoosing(entrant);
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
      if (!cipher || !lock) return null;
      await readmit(entrant, cipher, await endFormerSignIn(entrant, lock));
      return cipher;
    });
  }

  cancelEntry(): Promise<void> {
    this.#tab.abandonChoosing();
    return this.host.load();
  }

  get #vault(): OpenVault {
    if (!this.#tab.vault) throw notSignedIn();
    return this.#tab.vault;
  }

  async #update(accountId: string, changes: Partial<Lock>): Promise<void> {
    this.#tab.publish(await updateLock(accountId, () => changes));
  }

  async #try(accountId: string, secret: string): Promise<Cipher | null> {
    const dataKey = await trySecret(accountId, secret);
    this.#tab.publish(await readLocks());
    return dataKey && createCipher(dataKey);
  }

  #open(accountId: string, cipher: Cipher): Promise<boolean> {
    return this.#tab.inTurn(() => this.#tab.beginUnlocking(accountId, cipher)).finally(this.host.load);
  }

  /** The open account has signed in again, as after its sign-in ran out, and is asked nothing. */
  async #renew(entrant: Entrant, lock: Lock, cipher: Cipher): Promise<void> {
    const wasRevoked = await endFormerSignIn(entrant, lock);
    if (wasRevoked) await this.lock();
    await readmit(entrant, cipher, wasRevoked);
    await (wasRevoked ? this.#open(lock.accountId, cipher) : this.host.load());
    this.host.tellOtherTabs('signed-in');
    const state = this.host.state.get();
    if (state.kind !== 'ready') return;
    state.engine.sync.recheck();
    state.engine.store.inBackground(sealStandby(state.engine.store));
  }

  async #finishEntry(obtainCipher: (entrant: Entrant) => Promise<Cipher | null>): Promise<boolean> {
    const { entrant } = this.#tab;
    if (!entrant) throw notSignedIn();
    this.#tab.beginChoosing(entrant);
    const cipher = await obtainCipher(entrant);
    if (!cipher) return false;
    this.#tab.endChoosing();
    await this.#open(entrant.account.id, cipher);
    this.host.tellOtherTabs('signed-in');
    return true;
  }

  async #runErrands(): Promise<void> {
    if (this.people.get().length === 0) return;
    try {
      const { accounts, tabCourier } = await loadApi();
      const { bag } = tabCourier();
      if (!this.#followsBag) bag.items.subscribe(() => void this.#runErrands());
      this.#followsBag = true;
      this.waiting.set(waitingIn(bag.items.get() ?? []));
      await followStandbys(bag);
      if (await voidCookies(accounts)) tabCourier().deliverNow();
    } catch {
      // Without the network they wait for the next round.
    }
  }
}
