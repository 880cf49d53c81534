import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope } from '@/domain/parcels/envelope';
import { CodedError } from '@/domain/validation/errors';
import { RequestError } from '@/engine/base/failures';
import { isCarried } from '@/engine/parcels/bag';
import { StorageError } from '@/engine/store/storage-error';
import type { SimulatedDevice } from './device';
import { ParcelDesk } from './parcel-desk';
import type { World } from './world';

export const hasParcels = (seed: number) => seed % 3 !== 1;

/** Without a device to go to, it goes to the server, as through a watched folder. */
interface Copy {
  bytes: Bytes;
  to?: SimulatedDevice;
  /** The chance that it arrives in a round. */
  pace: number;
}

/** People who hand each other parcels and answers: late, twice, out of order and never. */
export class Carriers {
  readonly desk: ParcelDesk;
  readonly #authors = new Map<string, SimulatedDevice>();
  #onTheWay: Copy[] = [];
  /** It seldom keeps a link for long, and so lives on parcels. */
  #remote?: SimulatedDevice;

  constructor(private world: World) {
    this.desk = new ParcelDesk(world);
  }

  /** It waits for nothing, so all of this meets whatever else the devices are doing. */
  stir(device: SimulatedDevice) {
    const { chance } = this.world;
    const remote = (this.#remote ??= device);
    if (remote.parcels[0]?.readiness.get() === 'ready' && chance.happens(0.3)) remote.link.isUp = false;
    for (const each of [device, remote])
      if (chance.happens(each.link.isUp ? 0.2 : 0.5)) this.#soon(() => this.#make(each));
    for (const each of this.world.devices) if (chance.happens(0.4)) this.#soon(() => this.#unpack(each));
    this.#move(({ pace }) => chance.happens(pace));
  }

  /** There and back at once. */
  async fetchAnswer({ parcels: [parcels], witness }: SimulatedDevice) {
    if (!this.world.server.isUp) return;
    const made = await parcels!.make({ answerBytes: 30_000, withFiles: false }).catch(this.#turnedAway);
    if (!made) return;
    this.world.count('parcel made');
    const answer = await this.desk.deliver(made.bytes);
    witness.note(this.desk.newsIn(answer));
    if (await parcels!.take(answer).catch(this.#turnedAway)) this.world.count('answer opened');
  }

  /** For when everything has long been settled. Some never come. */
  async bringTheLast() {
    const { chance, scheduler } = this.world;
    for (let legs = 0; legs < 3; legs++) {
      this.#move(() => chance.happens(0.3));
      await scheduler.run(2000);
    }
    for (const id of this.#authors.keys()) if (!this.desk.wasDelivered(id)) this.world.count('parcel lost');
  }

  #soon(work: () => Promise<unknown>) {
    const { chance, scheduler, report } = this.world;
    const isExpected = (error: unknown) => error instanceof StorageError || error instanceof RequestError;
    scheduler.after(chance.below(chance.happens(0.5) ? 1 : 300), () => {
      work().catch((error) => isExpected(error) || report(error));
    });
  }

  #move(arrives: (copy: Copy) => boolean) {
    for (const copy of this.#onTheWay.splice(0))
      if (arrives(copy)) this.#soon(() => this.#arrive(copy));
      else this.#onTheWay.push(copy);
  }

  #send(bytes: Bytes, pickTarget: () => SimulatedDevice | undefined) {
    const { chance } = this.world;
    for (let copies = chance.pick([0, 1, 1, 1, 1, 1, 2, 3])!; copies > 0; copies--)
      this.#onTheWay.push({ bytes, to: pickTarget(), pace: chance.pick([1, 1, 1, 0.4, 0.1, 0.02])! });
  }

  #passOn(bytes: Bytes) {
    const { chance, devices } = this.world;
    const { id, kind } = readEnvelope(bytes).label;
    if (kind === 'parcel') this.#send(bytes, () => (chance.happens(0.5) ? chance.pick(devices) : undefined));
    else this.#send(bytes, () => (chance.happens(0.85) ? this.#authors.get(id) : chance.pick(devices)));
  }

  async #make(device: SimulatedDevice) {
    const { chance } = this.world;
    const parcels = chance.pick(device.parcels);
    const answerBytes = chance.pick([0, 2000, 6000, 30_000, 300_000])!;
    const maxBytes = chance.happens(0.2) ? 2000 : undefined;
    const made = await parcels?.make({ answerBytes, maxBytes, withFiles: false }).catch(this.#turnedAway);
    if (!made) return;
    this.world.count('parcel made');
    this.#authors.set(made.label.id, device);
    this.#passOn(made.bytes);
    await parcels!.noteHandedOver(made);
  }

  /** Answers go back, and a parcel that still waits may be given to someone else as well. */
  async #unpack({ couriers: [courier] }: SimulatedDevice) {
    const { chance } = this.world;
    for (const { key, state } of courier?.bag.items.get()?.filter(isCarried) ?? []) {
      if (state !== 'answered' && !chance.happens(0.1)) continue;
      const bytes = await courier!.bag.bytesOf(key);
      if (bytes) this.#passOn(bytes);
      if (chance.happens(0.9)) await courier!.bag.remove(key);
    }
  }

  async #arrive(copy: Copy) {
    const { world } = this;
    const { bytes, to } = copy;
    const parcels = to && world.chance.pick(to.parcels);
    if (to ? !parcels : !world.server.isUp) return void this.#onTheWay.push(copy);
    if (!to) return this.#passOn(await this.desk.deliver(bytes));

    if (to === this.#authors.get(readEnvelope(bytes).label.id)) to.witness.note(this.desk.newsIn(bytes));
    const taken = await parcels!.take(bytes).catch(this.#turnedAway);
    if (taken?.kind === 'carried') world.count('taken to carry');
    if (taken?.kind === 'opened' || taken?.kind === 'refused')
      world.count(taken.wasKnown ? 'answer opened again' : 'answer opened');
    if (taken?.kind === 'opened' && taken.sent > 0) world.count('answer settled changes');
  }

  #turnedAway = (error: unknown) => {
    if (!(error instanceof CodedError) || !error.phrase.key.startsWith('parcel.')) throw error;
    return void this.world.count(error.phrase.key);
  };
}
