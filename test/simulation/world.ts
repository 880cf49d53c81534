import { HOUR, MINUTE } from '@/domain/primitives/time';
import { entriesIn } from '@/engine/outbox/bundles';
import { causesSync } from '@/engine/sync/metered/schedule';
import { StorageError } from '@/engine/store/storage-error';
import { attendToGuests } from '@/server/accounts/guest-watch';
import { publishConfiguration } from '@/server/accounts/workspace-row';
import { runAction } from '@/server/operations/run-action';
import { repeatUrgent } from '@/server/orders/repeats';
import { checkThreadsOnDevices } from './attention-checks';
import { Carriers, hasParcels } from './carriers';
import { Chance } from './chance';
import { checkWorld, gatherKeptWords } from './checks';
import { changeMind, Choices } from './choices';
import { Crowd, isCrowdedSeed } from './crowd';
import { SimulatedDevice } from './device';
import { checkGuest, hasGuest, stirGuest } from './guests';
import { checkMeteredAtRest, checkPartialCatchUp, mindTheMeter, pushSomething } from './metered';
import { Model } from './model';
import { goOnMerging, importMore, mergeSomeone } from './moving-in';
import { act } from './people';
import { takeOverPlatform } from './platform';
import { Scheduler } from './scheduler';
import { SimulatedServer } from './server';
import { checkLockedWorkGoes, stirVault, vaultIndexOf } from './vault';

export const OPERATIONS_PER_SEED = 1000;

const upsets = {
  link: 8,
  crash: 4,
  worker: 2,
  tab: 1,
  skew: 1,
  quota: 1,
  signOut: 1,
  serverRestart: 1,
  absence: 0.7,
  resync: 0.3,
  backup: 0.8,
  restore: 0.8,
  import: 0.7,
  merge: 1,
};

/** One run: people act while things go wrong, then everything heals and is checked. */
export class World {
  readonly scheduler = new Scheduler();
  readonly model = new Model();
  readonly choices = new Choices(this);
  readonly problems: string[] = [];
  readonly counts: Record<string, number> = {};
  readonly userIds = ['owner', 'second', 'third'];
  readonly chance: Chance;
  readonly server: SimulatedServer;
  readonly devices: SimulatedDevice[];
  readonly carriers?: Carriers;
  readonly #crowd?: Crowd;
  /** The server is asked for no more than this in one exchange, so that answers are often cut. */
  readonly answerBytes: number;
  readonly hasGuest: boolean;
  faultRate: number;
  #backup?: Buffer;
  /** Devices keep what they sent for a week, so a run stays well inside one. */
  #sleepLeft = 72 * HOUR;

  constructor(seed: number) {
    this.chance = new Chance(seed);
    this.faultRate = this.chance.pick([0.005, 0.03, 0.08])!;
    this.answerBytes = this.chance.pick([600, 2000, Infinity])!;
    this.server = new SimulatedServer(this.scheduler, this.report, this.choices);
    this.hasGuest = hasGuest(seed);
    if (isCrowdedSeed(seed)) this.#crowd = new Crowd(this);
    if (hasParcels(seed)) this.carriers = new Carriers(this);
    this.devices = ['owner', 'owner', 'second', 'third'].map(
      (userId, index) => new SimulatedDevice(this, `device ${index}`, userId, index === vaultIndexOf(seed)),
    );
  }

  report = (problem: unknown) => void this.problems.push(problem instanceof Error ? problem.stack! : String(problem));

  count(name: string) {
    this.counts[name] = (this.counts[name] ?? 0) + 1;
  }

  async run(operations = OPERATIONS_PER_SEED) {
    const giveBack = takeOverPlatform(this.scheduler);
    try {
      await this.#setUp();
      await this.#live(operations);
      if (this.carriers) await this.#restoreBehindAnAnswer(this.carriers);
      await this.#heal();
    } catch (error) {
      this.report(error);
    } finally {
      for (const device of this.devices) device.crash();
      this.server.stop();
      await this.scheduler.run(0);
      giveBack();
      this.server.sqlite.close();
    }
    return this;
  }

  async #setUp() {
    const { server, chance } = this;
    await server.create(this.userIds);
    if (this.#crowd ?? this.carriers)
      await this.scheduler.finish(
        publishConfiguration(server.services, { maxFileBytes: 1_000_000, pushKey: 'sample' }),
      );
    await this.#crowd?.gather();
    // Now and then, enough history for its pages to race the feed.
    const channelId = server.sqlite.prepare('select id from channels where general').pluck().get() as string;
    for (let count = chance.happens(0.2) ? 230 : 0; count > 0; count--) {
      const text = `${this.model.word('m')} one a two b three c`;
      const action = {
        kind: 'sendMessage',
        channelId,
        messageId: `old-${count}`,
        text,
        replyToId: null,
        // Enough of them are replies to fill more than a page of their thread.
        threadId: count < 220 && count > 110 ? 'old-230' : undefined,
        attachments: [],
      } as const;
      await runAction(
        server.services,
        { userId: chance.pick(this.userIds)!, workspaceId: server.workspaceId },
        () => action,
      );
    }
    for (const device of this.devices) await this.#revive(device);
    await this.scheduler.run(3000);
    for (const { paysByTheByte, tabs } of this.devices)
      if (paysByTheByte) await this.onDevice(mindTheMeter(this, tabs[0]!));
  }

  async #revive(device: SimulatedDevice) {
    // A parcel is of use only as long as its sign-in lasts.
    if (!this.carriers) await device.signIn();
    else if (!this.server.isSignedIn(device.link.token)) await this.scheduler.finish(device.signIn());
    if (device.tabs.length === 0) await this.onDevice(device.openTab());
    for (const tab of device.tabs) tab.sync.recheck();
  }

  onDevice<Result>(work: Promise<Result>) {
    return this.scheduler
      .finish(work)
      .catch((error) => void (error instanceof StorageError ? this.count('not saved') : this.report(error)));
  }

  async #live(operations: number) {
    const { chance, scheduler } = this;
    for (let rounds = 0; (this.counts.operations ?? 0) < operations && rounds < 10 * operations; rounds++) {
      const device = chance.pick(this.devices)!;
      if (chance.happens(0.8)) await this.#upset(device);
      await goOnMerging(this, chance.below(25));
      await this.#crowd?.stir();
      if (this.hasGuest) await stirGuest(this);
      if (device.tabs.length === 0 && chance.happens(0.3)) await this.#revive(device);
      if (chance.happens(0.4)) pushSomething(this, chance.pick(this.devices)!);
      if (device.paysByTheByte && device.tabs[0] && chance.happens(0.4))
        await this.onDevice(checkPartialCatchUp(this, device));

      for (let burst = 1 + chance.below(chance.happens(0.3) ? 50 : 12); burst > 0 && device.tabs.length > 0; burst--) {
        const acting = act(this, device, chance.pick(device.tabs)!);
        acting.catch(() => {});
        if (chance.happens(0.01)) await scheduler.run(0, chance.below(40)).then(() => this.#upset(device, 'crash'));
        if (await this.onDevice(acting)) this.count('operations');
        else if (device.isFull) break;
        if (chance.happens(0.2)) await scheduler.run(chance.below(100), chance.below(60));
      }
      if (this.carriers && chance.happens(0.12)) await changeMind(this);
      this.carriers?.stir(device);
      if (device.cipher) await stirVault(this, device);
      await scheduler.run(
        chance.below(chance.happens(0.15) ? 15_000 : 700),
        chance.happens(0.5) ? chance.below(400) : Infinity,
      );
    }
  }

  async #upset(device: SimulatedDevice, kind = this.chance.weighted(upsets)) {
    const { chance, scheduler, server } = this;
    if (kind === 'restore' && !this.#backup) return;
    if (kind === 'signOut' && this.carriers && chance.happens(0.5)) return;
    this.count(kind);
    // A device makes parcels only between one sign-in's first link and its end, so these runs recover sooner.
    const later = (run: () => unknown) => scheduler.after(chance.below(this.carriers ? 3000 : MINUTE / 2), run);
    const signInAgain = (each: SimulatedDevice) =>
      later(async () => {
        if (this.carriers) each.link.isUp = true;
        await each.signIn();
        for (const tab of each.tabs) tab.sync.recheck();
      });

    if (kind === 'link') device.link.isUp = !device.link.isUp;
    if (kind === 'crash') device.crash();
    if (kind === 'worker') device.wakeWorker(chance.happens(0.5));
    if (kind === 'tab' && device.tabs.length < 2) await this.onDevice(device.openTab());
    if (kind === 'skew') device.skew = chance.pick([0, -2 * HOUR, 2 * HOUR, 20 * HOUR])!;
    if (kind === 'quota') later(((device.isFull = true), () => (device.isFull = false)));
    if (kind === 'resync' && device.tabs[0]) await this.onDevice(device.tabs[0].maintenance.resync());
    if (kind === 'backup') this.#backup = server.sqlite.serialize();
    if (kind === 'import') await importMore(this);
    if (kind === 'merge') await mergeSomeone(this);
    if (kind === 'signOut')
      this.devices
        .filter(({ userId }) => userId === device.userId)
        .forEach((each) => (server.endSignIns(each.userId), signInAgain(each)));
    if (kind === 'absence') {
      const duration = chance.below(this.#sleepLeft / 2);
      this.#sleepLeft -= duration;
      await scheduler.sleep(duration);
      await scheduler.finish(repeatUrgent(server.services));
    }
    if (kind === 'serverRestart' || kind === 'restore') {
      server.isUp = false;
      await server.restart(kind === 'restore' ? this.#backup : undefined);
      later(() => (server.isUp = true));
    }
    if (kind === 'restore') {
      // The command ends every sign-in. A cold copy of the data folder keeps those that it has.
      if (this.carriers && chance.happens(0.6)) this.count('cold restore');
      else server.endSignIns();
      this.devices.filter(({ link }) => !server.isSignedIn(link.token)).forEach(signInAgain);
    }
  }

  /** A device knows of what a restore loses only through an answer. It comes last, since another restore would mend it. */
  async #restoreBehindAnAnswer(carriers: Carriers) {
    const { chance, scheduler } = this;
    if (chance.happens(0.4)) return;
    await scheduler.run(3000);
    const device = chance.pick(this.devices.filter(({ parcels }) => parcels[0]?.readiness.get() === 'ready'));
    if (!device) return;
    device.link.isUp = false;
    await this.#upset(device, 'backup');
    for (let count = 0; count < 8; count++) await this.onDevice(act(this, device, device.tabs[0]!));
    await this.onDevice(carriers.fetchAnswer(device));
    await this.#upset(device, 'restore');
    this.count('restore behind an answer');
  }

  /** The faults end. Nobody clicks anything from here on (G5), but to sync a metered device and to unmeter it. */
  async #heal() {
    const { scheduler } = this;
    this.faultRate = 0;
    await goOnMerging(this, Infinity);
    if (this.hasGuest) await scheduler.finish(attendToGuests(this.server.services));
    await scheduler.run(MINUTE / 2);
    for (const device of this.devices) {
      Object.assign(device, { isFull: false }).link.isUp = true;
      await this.#revive(device);
    }
    for (const vault of this.devices.filter(({ cipher }) => cipher)) {
      await checkLockedWorkGoes(this, vault);
      await this.#revive(vault);
    }
    const keptWords = new Set<string>();
    const metered = this.devices.filter(({ tabs }) => tabs[0]!.view.get().options.metered);
    if (metered.length > 0 && this.chance.happens(0.7)) {
      await this.#settle(keptWords, causesSync);
      await checkMeteredAtRest(this, metered);
    }
    for (const { tabs } of metered) await this.onDevice(tabs[0]!.commands.setOptions({ metered: false }));
    await this.#settle(keptWords, () => true);
    if (this.carriers) {
      await this.carriers.bringTheLast();
      await this.#settle(keptWords, () => true);
    }
    await scheduler.finish(checkWorld(this, keptWords));
    await this.#crowd?.check();
    checkGuest(this);
    await checkThreadsOnDevices(this);
  }

  /** Time passes until the outboxes are quiet, past any wait that is by design. */
  async #settle(keptWords: Set<string>, counts: (entry: never) => boolean) {
    const { scheduler } = this;
    const isQuiet = async () => {
      const outboxes = await scheduler.finish(
        Promise.all(this.devices.map(({ tabs }) => tabs[0]!.store.read((transaction) => transaction.values('outbox')))),
      );
      const entries = outboxes.flat().flatMap(entriesIn);
      return entries
        .filter(counts)
        .every(
          ({ state, dependsOn }) =>
            state === 'refused' ||
            state === 'conflict' ||
            (dependsOn.length > 0 && state === 'waiting' && entries.some(({ id }) => dependsOn.includes(id))),
        );
    };
    for (const pause of [
      0,
      3 * MINUTE,
      3 * MINUTE,
      3 * MINUTE,
      HOUR,
      HOUR,
      HOUR,
      48 * HOUR,
      HOUR,
      200 * HOUR,
      HOUR,
      HOUR,
      HOUR,
    ]) {
      await scheduler.sleep(pause);
      await scheduler.run(MINUTE / 2);
      gatherKeptWords(this, keptWords);
      if (pause > 0 && (await isQuiet())) break;
    }
  }
}
