import { LiveDocument } from '@/browser/api/documents.generated';
import type { Action } from '@/domain/actions/action';
import { SECOND } from '@/domain/primitives/time';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { liveEventSchema } from '@/domain/protocol/row-sets';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { enroll } from '@/server/accounts/enroll';
import { runAction, SCRIPT_DEVICE_ID } from '@/server/operations/run-action';
import { readFeedPage } from '@/server/sync/feed/feed';
import { comparer, select, standing } from './attention-checks';
import { maySeePresence } from './guests';
import type { World } from './world';

const IDS = Array.from({ length: limits.crowd + 4 }, (_, index) => `extra-${index}`);
const [WITH_AN_OLDER_APP] = IDS;
/** A channel that becomes crowded when these join it, and ceases to be when they leave. */
const HALL = { id: 'hall', visitors: IDS.slice(-30) };
// So many react and change their presence, which makes their changes meet.
const FEW = 4;
const EMOJI = ['👍', '✅', '❤', '❤\uFE0F'];

export const isCrowdedSeed = (seed: number) => seed % 5 === 2;

/** People without devices. Each holds a socket, which makes the server gather, and a few react, read, come and go. */
export class Crowd {
  readonly #listening = new Set<string>();
  /** What the older app's socket has brought since its last gap, by kind and id. */
  #heard = { from: 0, cursor: -1, rows: new Map<string, unknown>() };

  constructor(private world: World) {}

  /** Sometimes too few at first, so that the workspace grows large under the devices. */
  async gather() {
    const { chance, userIds } = this.world;
    await this.#hire(chance.happens(0.5) ? IDS : IDS.slice(0, -10));
    await this.#act(userIds[0]!, { kind: 'createChannel', channelId: HALL.id, name: HALL.id, private: false });
    for (const id of [...userIds, ...IDS.slice(0, -HALL.visitors.length)])
      await this.#act(id, { kind: 'joinChannel', channelId: HALL.id });
  }

  async stir() {
    const { world } = this;
    const { chance, scheduler } = world;
    if (chance.happens(0.08)) await this.#crossTheThreshold();
    const tab = chance.pick(world.devices.flatMap(({ tabs }) => tabs));
    const hide = tab?.sync.activity.show(chance.pick([...world.userIds, ...IDS.slice(0, FEW)])!);
    if (hide && chance.happens(0.5)) scheduler.after(chance.below(20 * SECOND), hide);
    const recent = select(world, 'select id, channel_id, position, seq from messages order by seq desc limit 6');
    const old = select(world, 'select id, channel_id, position, seq from messages order by rowid limit 3');
    for (let count = chance.below(8); count > 0 && recent.length > 0; count--) {
      const { id: messageId, channel_id: channelId, position, seq } = chance.pick([...recent, ...old])!;
      const reaction = { emoji: chance.pick(EMOJI)!, on: chance.happens(0.6), deviceId: SCRIPT_DEVICE_ID };
      const actions: Record<string, Action> = {
        react: { kind: 'react', channelId, messageId, ...reaction, seenSeq: seq },
        read: { kind: 'markRead', channelId, messageId, position },
        presence: { kind: 'setPresence', presence: chance.pick(['online', 'away', 'dnd'] as const)! },
      };
      const kind = chance.weighted({ react: 4, read: 2, presence: 1 });
      if (await this.#act(chance.pick(kind === 'read' ? IDS : IDS.slice(0, FEW))!, actions[kind]!))
        world.count(`${kind} in a crowd`);
      if (chance.happens(0.3)) await scheduler.run(chance.below(SECOND), chance.below(100));
    }
  }

  async check() {
    this.#checkShownPeople();
    await this.#checkOlderApp();
  }

  /** A person's row may be behind, but not what a tab is told of someone whom it shows. */
  #checkShownPeople() {
    const { world } = this;
    const people = new Map(standing(world, 'person').map((person) => [person.id, person]));
    if (!standing(world, 'workspace')[0].large) return;
    for (const { name, tabs, userId: viewerId } of world.devices)
      for (const { activity } of tabs.map(({ sync }) => sync))
        for (const userId of activity.listShown()) {
          const { presence, connected } = activity.reported.get()?.get(userId) ?? {};
          const due = maySeePresence(world, viewerId, userId) ? [people.get(userId).presence, true] : [null, false];
          comparer(world)(`${name} differs in ${userId}`, [presence ?? null, connected ?? false], due);
          world.count('shown in a crowd');
        }
  }

  /** An older app is sent every row whole, whatever a crowd leaves out for today's. */
  async #checkOlderApp() {
    const { services, workspaceId } = this.world.server;
    const viewer = { userId: WITH_AN_OLDER_APP!, workspaceId };
    const comparable = (row: unknown) => row && JSON.parse(JSON.stringify(row));
    if (!this.#listening.has(viewer.userId)) this.world.report('the older app has no socket');
    for (let after = this.#heard.from, end = Infinity; after < end;) {
      const { rows, cursor, head } = await readFeedPage(services.db, viewer, { after, limit: 1000 });
      for (const row of rows) {
        const heard = this.#heard.rows.get(`${row.kind} ${row.id}`);
        // A tick and a merge of accounts both change a message without publishing it.
        const essence = (each) => (each?.kind === 'message' ? [each.seq, each.text] : comparable(each));
        if (['message', 'member', 'person'].includes(row.kind))
          comparer(this.world)('the older app differs', essence(heard), essence(row));
      }
      [after, end] = [cursor, head.seq];
    }
  }

  async #crossTheThreshold() {
    const isCrowded = () => select(this.world, `select crowded from channels where id = '${HALL.id}'`)[0].crowded;
    const was = isCrowded();
    await this.#hire(IDS);
    for (const id of HALL.visitors)
      await this.#act(id, { kind: was ? 'leaveChannel' : 'joinChannel', channelId: HALL.id });
    if (isCrowded() !== was) this.world.count(was ? 'crowd gone' : 'crowd come');
  }

  #exists(userId: string) {
    return select(this.world, `select 1 from users where id = '${userId}'`).length > 0;
  }

  /** A restore can lose those who came late. */
  async #hire(ids: string[]) {
    const { server } = this.world;
    for (const id of ids.filter((each) => !this.#exists(each))) {
      const account = { id, email: id, name: id, password_hash: 'unknown', role: 'member' } as const;
      await server.services.committer.commit(server.workspaceId, (commit) => enroll(commit, account));
      if (!this.#listening.has(id)) await this.#listen(id);
    }
  }

  /** False if the server refuses, as in a channel that is archived or not theirs. */
  #act(userId: string, action: Action) {
    const { services, workspaceId } = this.world.server;
    if (!this.#exists(userId)) return false;
    return runAction(services, { userId, workspaceId }, () => action).then(
      () => true,
      (error) => (error instanceof CodedError || this.world.report(error), false),
    );
  }

  async #listen(userId: string) {
    const { server, scheduler, chance } = this.world;
    const again = () => void scheduler.after(chance.below(5 * SECOND), () => this.#listen(userId));
    this.#listening.add(userId);
    if (!server.isUp) return again();
    if (!this.#exists(userId)) return void this.#listening.delete(userId);
    const isOlder = userId === WITH_AN_OLDER_APP;
    if (isOlder) this.#heard.cursor = -1;
    const from = { accountId: userId, protocol: isOlder ? 1 : PROTOCOL_VERSION };
    const onEvent = (event: unknown) => isOlder && this.#hear(event);
    await server.listen(await server.signIn(userId), LiveDocument, { from }, { onEvent, onEnd: again });
  }

  #hear(event: unknown) {
    const { feed } = liveEventSchema.parse(event);
    if (!feed) return;
    if (feed.previous > this.#heard.cursor) this.#heard = { from: feed.previous, cursor: 0, rows: new Map() };
    this.#heard.cursor = feed.cursor;
    for (const row of feed.rows) this.#heard.rows.set(`${row.kind} ${row.id}`, row);
  }
}

/** The server's row, but for what a crowd leaves behind on a device: others' read marks, and people's whereabouts. */
export function allowingForCrowd(row, held, all) {
  if (!held || held.seq >= row.seq) return row;
  const isCrowded = () => all.some(({ kind, id, crowded }) => kind === 'channel' && id === row.channelId && crowded);
  if (row.kind === 'member' && isCrowded()) return { ...row, seq: held.seq, readPosition: held.readPosition };
  const isLarge = () => all.some(({ kind, large }) => kind === 'workspace' && large);
  if (row.kind === 'person' && isLarge())
    return { ...row, seq: held.seq, presence: held.presence, lastSeenAt: held.lastSeenAt };
  return row;
}
