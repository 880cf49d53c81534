import type { Action } from '@/domain/actions/action';
import { SECOND } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import { select } from './attention-checks';
import type { World } from './world';

/** A device knows the server's clock only this well. */
const TOLERANCE = SECOND;

/** The query for the value that an action overwrites. */
function subjectOf({ kind, channelId, key }, userId: string) {
  const user = `from users where id = '${userId}'`;
  const membership = `from memberships where user_id = '${userId}' and channel_id = '${channelId}'`;
  if (kind === 'setPresence') return `select presence ${user}`;
  if (kind === 'setTimeZone') return `select time_zone ${user}`;
  if (kind === 'setSetting' && key === 'theme.customColors.accent') return `select settings ->> '$."${key}"' ${user}`;
  if (kind === 'setFavourite') return `select favourite ${membership}`;
  if (kind === 'muteChannel' || kind === 'setNotificationLevel') return `select muted, silent ${membership}`;
}

/** Two choices about one thing, in either order. */
function pickOpposed({ chance }: World, tab: Engine): Action[] {
  const channelId = tab.view.get().channels.find(({ general, joined }) => general && joined)?.id;
  const ofChannel = [
    [true, false].map((favourite) => ({ kind: 'setFavourite', channelId, favourite })),
    [true, false].map((muted) => ({ kind: 'muteChannel', channelId, muted })),
  ];
  const pair = chance.pick([
    ['away', 'dnd'].map((presence) => ({ kind: 'setPresence', presence })),
    ['Europe/Oslo', 'Asia/Manila'].map((timeZone) => ({ kind: 'setTimeZone', timeZone })),
    ...(channelId ? ofChannel : []),
  ]) as Action[];
  return chance.happens(0.5) ? pair : pair.reverse();
}

/** The owner chooses on a device with no link, then otherwise on the other, and the first one's parcel comes last. */
export async function changeMind(world: World) {
  const { chance, scheduler, devices } = world;
  const [first, second] = chance.happens(0.5) ? [devices[0]!, devices[1]!] : [devices[1]!, devices[0]!];
  if (first.parcels[0]?.readiness.get() !== 'ready' || !second.tabs[0]) return;
  const [older, newer] = pickOpposed(world, first.tabs[0]!);
  [first.link.isUp, second.link.isUp] = [false, true];
  await world.onDevice(first.tabs[0]!.commands.perform(older!));
  await scheduler.run(3 * TOLERANCE);
  await world.onDevice(second.tabs[0].commands.perform(newer!));
  await world.onDevice(second.tabs[0].sync.syncNow());
  await scheduler.run(SECOND);
  await world.onDevice(world.carriers!.fetchAnswer(first));
}

/** Knows when each choice was really made, and checks that one in a parcel does not undo a newer one. */
export class Choices {
  readonly #madeAt = new Map<string, number>();
  /** By subject, when the choice was made that the server now has. */
  readonly #standing = new Map<string, number>();

  constructor(private world: World) {}

  /** Takes each entry as it is written. One that has not left the device can be given another value. */
  observe({ id, action }) {
    const name = subjectOf(action, '') && id + JSON.stringify(action);
    if (name && !this.#madeAt.has(name)) this.#madeAt.set(name, this.world.scheduler.now);
  }

  forgetStanding() {
    this.#standing.clear();
  }

  /** What comes over a link always counts. `offset` turns the device's times into the server's. */
  noteSent(userId: string, applied, offset: number) {
    for (const operation of applied) {
      const subject = subjectOf(operation.action, userId);
      if (!subject) continue;
      const madeAt = this.#timeOf(operation);
      this.#standing.set(subject, operation.writtenAt + offset > madeAt - TOLERANCE ? madeAt : -Infinity);
    }
  }

  /** Returns the check, which takes the operations that were new to the server. */
  beforeParcel(userId: string, operations) {
    const read = (subject: string) => JSON.stringify(select(this.world, subject));
    const subjects = new Set<string>(operations.flatMap(({ action }) => subjectOf(action, userId) ?? []));
    const before = new Map([...subjects].map((subject) => [subject, read(subject)]));
    return (applied, offset: number) => {
      for (const [subject, value] of before) {
        const own = applied.filter(({ action }) => subjectOf(action, userId) === subject);
        // Nobody can tell when a choice was made on a device whose clock has jumped unnoticed.
        if (own.some((each) => !(Math.abs(each.writtenAt + offset - this.#timeOf(each)) < TOLERANCE))) {
          this.#standing.delete(subject);
          continue;
        }
        const madeAt = Math.max(...own.map((each) => this.#timeOf(each)));
        const isLate = own.length === 0 || madeAt < this.#standing.get(subject)! - 2 * TOLERANCE;
        if (isLate && own.length > 0) this.world.count('late choice');
        if (read(subject) === value) continue;
        if (isLate) this.world.report(`an old choice has undone a newer one: ${value} of ${userId}`);
        this.#standing.set(subject, madeAt);
      }
    };
  }

  #timeOf({ id, action }) {
    return this.#madeAt.get(id + JSON.stringify(action))!;
  }
}
