import { phrase } from '@/domain/language/phrase';
import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope } from '@/domain/parcels/envelope';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { DAY } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { Observable } from '../base/observable';
import { inBagDatabase, type BagTransaction, type LinkRules, type Packed } from './bag-database';
import { isCarried, type BagItem, type Standby } from './bag-item';
import { fingerprintOf } from './fingerprint';

export { isCarried, type BagItem };

const MAX_ITEMS = 50;
/** For what is carried for others. An answer's days count from when it came. */
export const BAG_LIMITS = { items: MAX_ITEMS, bytes: MAX_ITEMS * limits.parcelBytes, days: 30 };

export interface BagPorts {
  factory: IDBFactory;
  name: string;
  now: () => number;
  /** Has the other tabs and the worker call `list`. */
  announce: () => void;
}

type Writing = BagTransaction<'readwrite'>;

const standbyKey = (accountId: string): string => `standby:${accountId}`;
const filesKey = (accountId: string): string => `files:${accountId}`;

async function put(transaction: Writing, item: BagItem, packed: Packed): Promise<void> {
  await Promise.all([
    transaction.objectStore('items').put(item, item.key),
    transaction.objectStore('bytes').put(packed, item.key),
  ]);
}

async function drop(transaction: Writing, key: string): Promise<void> {
  await Promise.all([transaction.objectStore('items').delete(key), transaction.objectStore('bytes').delete(key)]);
}

/** Tells a standby parcel that the one with its files is on its way no longer. */
async function endFiles(transaction: Writing, accountId: string, haveArrived: boolean): Promise<void> {
  const item = await transaction.objectStore('items').get(standbyKey(accountId));
  const { standby } = item ?? {};
  if (!item || !standby?.files) return;
  const { count, going } = standby.files;
  const files = { ...standby.files, count: haveArrived ? count - going : count, going: 0 };
  await transaction.objectStore('items').put({ ...item, standby: { ...standby, files } }, item.key);
}

/** The sealed parcels and answers of a whole browser, whoever is signed in. It holds no key to any of them (G15). */
export class Bag {
  /** Oldest first. Null until the bag has been read. */
  readonly items = new Observable<BagItem[] | null>(null);
  readonly rules = new Observable<LinkRules>({ workOffline: false, metered: false });

  constructor(private readonly ports: BagPorts) {}

  /** Reads the bag anew, and clears out what has expired. */
  async list(): Promise<BagItem[]> {
    const [items, rules] = await inBagDatabase(this.ports, 'readonly', (transaction) =>
      Promise.all([transaction.objectStore('items').getAll(), transaction.objectStore('rules').get('current')]),
    );
    const expired = items.filter((item) => isCarried(item) && item.expiresAt <= this.ports.now());
    if (expired.length > 0) {
      await this.#write((transaction) => Promise.all(expired.map(({ key }) => drop(transaction, key))));
      return this.items.get() ?? [];
    }
    items.sort((first, second) => first.takenAt - second.takenAt);
    if (rules && !isDeepEqual(rules, this.rules.get())) this.rules.set(rules);
    if (!isDeepEqual(items, this.items.get())) this.items.set(items);
    return items;
  }

  async setRules(rules: LinkRules): Promise<void> {
    await this.list();
    if (!isDeepEqual(rules, this.rules.get()))
      await this.#write((transaction) => transaction.objectStore('rules').put(rules, 'current'));
  }

  /** Takes a parcel or an answer to carry. */
  async add(bytes: Bytes): Promise<{ item: BagItem; wasKnown: boolean }> {
    const item = this.#itemFor(bytes);
    await this.list();
    return this.#write(async (transaction) => {
      const carried = (await transaction.objectStore('items').getAll()).filter(isCarried);
      const known = carried.find(({ key, fingerprint }) => key === item.key || fingerprint === item.fingerprint);
      if (known) return { item: known, wasKnown: true };
      if (carried.length >= BAG_LIMITS.items)
        throw new CodedError('FORBIDDEN', phrase('parcel.bagFull', { limit: BAG_LIMITS.items }));
      await put(transaction, item, { [item.label.kind]: bytes });
      return { item, wasKnown: false };
    });
  }

  /** What there is to pass on: the answer, or else the parcel. */
  async bytesOf(key: string): Promise<Bytes | undefined> {
    const { answer, parcel } = await this.#read(key);
    return answer ?? parcel;
  }

  /** Undefined once it has gone, or has given way to another. */
  async parcelOf({ key, label }: BagItem): Promise<Bytes | undefined> {
    const { item, parcel } = await this.#read(key);
    return item?.label.id === label.id ? parcel : undefined;
  }

  remove(key: string): Promise<void> {
    return this.#write((transaction) => drop(transaction, key));
  }

  putStandby(parcel: Bytes, standby: Standby, withFiles?: Bytes): Promise<void> {
    const item = this.#itemFor(parcel);
    const key = standbyKey(item.label.accountId);
    return this.#write(async (transaction) => {
      const held = (await transaction.objectStore('items').get(key))?.standby;
      const isOvertaken = held?.keyId === standby.keyId && held.revision > standby.revision;
      if (isOvertaken) return;
      await put(transaction, { ...item, key, standby }, { parcel, withFiles });
      const earlier = await transaction.objectStore('items').get(filesKey(item.label.accountId));
      if (earlier && earlier.state !== 'answered') await drop(transaction, earlier.key);
    });
  }

  async standbyOf(accountId: string): Promise<{ item: BagItem; parcel: Bytes } | undefined> {
    const { item, parcel } = await this.#read(standbyKey(accountId));
    return item && parcel && { item, parcel };
  }

  removeStandby(accountId: string): Promise<void> {
    return this.#write(async (transaction) => {
      for (const key of [standbyKey(accountId), filesKey(accountId)]) await drop(transaction, key);
    });
  }

  putSignOut(parcel: Bytes): Promise<void> {
    return this.#write((transaction) => put(transaction, { ...this.#itemFor(parcel), isSignOut: true }, { parcel }));
  }

  /** A standby parcel stays beside its answer, since it may have to be reclaimed. */
  storeAnswer(delivered: BagItem, answer: Bytes): Promise<void> {
    const fresh = { ...this.#itemFor(answer), triedAt: this.ports.now() };
    const { label } = fresh;
    const isTaken = label.kind === 'answer' && !label.refusal;
    return this.#change(delivered, async (transaction, { key, takenAt, state, standby, isSignOut, isStandbyFiles }) => {
      if (isSignOut) return drop(transaction, key);
      if (isStandbyFiles && state === 'waiting') await endFiles(transaction, label.accountId, isTaken);
      if (!standby) return put(transaction, { ...fresh, key, takenAt, isStandbyFiles }, { answer });

      const { parcel, withFiles } = (await transaction.objectStore('bytes').get(key)) ?? {};
      const isReleased = isTaken && withFiles && (await this.#releaseFiles(transaction, standby, withFiles));
      const deliveredAt = standby.deliveredAt ?? (isTaken ? label.madeAt : undefined);
      const packed = { parcel, answer, withFiles: isReleased ? undefined : withFiles };
      await put(transaction, { ...fresh, key, takenAt, standby: { ...standby, deliveredAt } }, packed);
    });
  }

  noteFailure(
    tried: BagItem,
    outcome: Partial<Pick<BagItem, 'state' | 'failures' | 'wait' | 'failure'>>,
  ): Promise<void> {
    return this.#change(tried, async (transaction, item) => {
      if (item.isSignOut && outcome.state === 'undeliverable') return drop(transaction, item.key);
      if (item.isStandbyFiles && item.state === 'waiting' && outcome.state === 'undeliverable') {
        await endFiles(transaction, item.label.accountId, false);
        return drop(transaction, item.key);
      }
      // Another courier may have got through meanwhile.
      if (item.state === 'answered' && tried.state !== 'answered') return;
      await transaction.objectStore('items').put({ ...item, ...outcome, triedAt: this.ports.now() }, item.key);
    });
  }

  /** Returns whether it has. A metered link takes the files only if their author has agreed to what they cost. */
  async #releaseFiles(transaction: Writing, { files }: Standby, withFiles: Bytes): Promise<boolean> {
    if (this.rules.get().metered && !files?.isAgreed) return false;
    const item = this.#itemFor(withFiles);
    await put(
      transaction,
      { ...item, key: filesKey(item.label.accountId), isStandbyFiles: true },
      { parcel: withFiles },
    );
    return true;
  }

  #itemFor(bytes: Bytes): BagItem {
    const [{ label }, fingerprint, takenAt] = [readEnvelope(bytes), fingerprintOf(bytes), this.ports.now()];
    const state = label.kind === 'answer' ? 'answered' : 'waiting';
    const expiresAt = takenAt + BAG_LIMITS.days * DAY;
    return { key: fingerprint, label, fingerprint, size: bytes.length, state, takenAt, expiresAt };
  }

  #read(key: string): Promise<Packed & { item: BagItem | undefined }> {
    return inBagDatabase(this.ports, 'readonly', async (transaction) => ({
      item: await transaction.objectStore('items').get(key),
      ...(await transaction.objectStore('bytes').get(key)),
    }));
  }

  /** Does nothing if the item has been removed or replaced since it was read. */
  #change({ key, label }: BagItem, work: (transaction: Writing, item: BagItem) => Promise<void>): Promise<void> {
    return this.#write(async (transaction) => {
      const item = await transaction.objectStore('items').get(key);
      if (item?.label.id === label.id) await work(transaction, item);
    });
  }

  async #write<Result>(work: (transaction: Writing) => Promise<Result>): Promise<Result> {
    const result = await inBagDatabase(this.ports, 'readwrite', work);
    this.ports.announce();
    await this.list();
    return result;
  }
}
