import { MINUTE } from '@/domain/primitives/time';
import { coversPosition } from '@/engine/base/spans';
import { gapsOf, waitingOf } from '@/engine/reading/unread';
import { readSyncState } from '@/engine/store/meta';
import { unpackPage } from '@/engine/store/pages';
import { toMessageRow } from '@/server/sync/feed/message-row';
import type { Engine } from '@/engine/engine';
import { select } from './attention-checks';
import type { SimulatedDevice } from './device';
import type { World } from './world';

const IDLE_MINUTES = 12;

/** Does one of the things that a person does about a metered link. */
export async function mindTheMeter({ chance }: World, tab: Engine) {
  const { options, channels } = tab.view.get();
  const leavable = channels.filter(({ joined, participants }) => joined && !participants).map(({ id }) => id);
  const choice = options.metered ? chance.weighted({ mode: 1, leave: 1, timer: 1, fetch: 1, sync: 3 }) : 'mode';
  const metered = !options.metered;
  if (choice === 'mode') await tab.commands.setOptions({ metered, dataSaver: metered });
  if (choice === 'leave' || !options.metered)
    await tab.commands.setOptions({ leftChannels: leavable.filter(() => chance.happens(0.8)) });
  if (choice === 'timer') await tab.commands.setOptions({ syncMinutes: chance.pick([1, 5, 15, null]) });
  if (choice === 'sync') await tab.sync.syncNow();
  const behind = chance.pick(channels.filter(({ waiting }) => waiting.length > 0));
  if (choice === 'fetch' && behind) tab.sync.fetchLeft(behind.id);
}

/** Sends a device one of the newest messages that its person may see, late and perhaps twice. */
export function pushSomething(world: World, device: SimulatedDevice) {
  const { chance, scheduler } = world;
  const record = chance.pick(
    select(
      world,
      `select messages.* from messages join memberships using (channel_id)
        where user_id = '${device.userId}' and active and author_id != user_id and not deleted and imported is not 1
        order by seq desc limit 5`,
    ),
  );
  if (!record) return;
  const row = JSON.stringify(toMessageRow(record));
  for (let copies = chance.happens(0.2) ? 2 : 1; copies > 0; copies--)
    scheduler.after(chance.below(chance.happens(0.3) ? MINUTE / 2 : 500), () => device.takePush(JSON.parse(row)));
}

/** G5, at any moment: as far as its cursor, what a device holds is current, and what it lacks waits in its gaps. */
export async function checkPartialCatchUp(world: World, { name, userId, tabs, witness }: SimulatedDevice) {
  const [{ cursor, newestCommit, pushed }, channels, pages, rows] = await tabs[0]!.store.read((transaction) =>
    Promise.all([
      readSyncState(transaction),
      transaction.values('channels'),
      transaction.entries('pages'),
      transaction.values('rows'),
    ]),
  );
  // It has yet to notice a restore.
  if (cursor === null || select(world, `select 1 from commits where id = '${newestCommit?.commitId}'`).length === 0)
    return;

  for (const channel of channels.filter(({ hasSnapshot }) => hasSnapshot)) {
    const { channelId } = channel;
    // Until the feed has confirmed a push, that may be of a message which a restore has lost.
    if (world.counts.restore && pushed?.some((each) => each.channelId === channelId)) continue;
    // A merge renumbers a conversation over several commits, and its last gives every member a new generation.
    if (select(world, `select 1 from merges where progress ->> '$.current' like '%${channelId}%'`).length > 0) continue;
    const { generation } = rows.find(({ kind, id }) => kind === 'membership' && id === channelId)!;
    const passed = select(
      world,
      `select id, position, seq from messages join memberships using (channel_id)
        where channel_id = '${channelId}' and user_id = '${userId}' and active and generation = ${generation}
          and seq between 1 and ${cursor}`,
    );
    const own = new Map(pages.filter(([key]) => key.startsWith(channelId)));
    // A reply is held twice, and the older copy counts.
    const copies = [...own.values()].flatMap((page) => unpackPage(page)!.messages);
    const held = new Map(copies.sort((one, other) => other.seq - one.seq).map(({ id, seq }) => [id, seq]));
    for (const { id, position, seq } of passed) {
      const isInWholePage = own.get(`${channelId}:${Math.floor((position - 1) / 100)}`)?.whole;
      const isLacking = witness.lacks(channelId, position) || (isInWholePage && !held.has(id));
      const isInGaps = coversPosition(gapsOf(channel), position);
      if ((held.get(id) ?? seq) < seq) world.report(`${name} holds a stale message: ${channelId}@${position}`);
      if (isLacking && !coversPosition(waitingOf(channel), position))
        world.report(`${name} lacks a message that does not wait: ${channelId}@${position}, in a gap: ${isInGaps}`);
      if (isInGaps && held.has(id)) world.report(`${name} waits for a message that it has: ${channelId}@${position}`);
      if (isLacking) world.count('seen waiting');
    }
  }
}

/** One sync makes a metered device level. After that it makes only the requests that its timer allows. */
export async function checkMeteredAtRest(world: World, devices: SimulatedDevice[]) {
  const { scheduler, report } = world;
  for (const { tabs } of devices) await scheduler.finish(tabs[0]!.sync.syncNow());
  await scheduler.run(MINUTE);
  const [{ seq }] = select(world, 'select max(seq) as seq from messages');
  for (const device of devices) {
    const { cursor } = await scheduler.finish(device.tabs[0]!.store.read(readSyncState));
    if (cursor! < seq) report(`${device.name} is behind after a sync`);
    await scheduler.finish(checkPartialCatchUp(world, device));
    const { channels, options } = device.tabs[0]!.view.get();
    for (const { id, waiting } of channels)
      if (waiting.length > 0 && !options.leftChannels.includes(id)) report(`${device.name} has not filled in ${id}`);
    device.witness.requests.length = 0;
  }

  for (let minute = 0; minute < IDLE_MINUTES; minute++) {
    await scheduler.run(MINUTE);
    // Neither the focus nor the worker may cause a sync that is not due.
    for (const device of devices) {
      device.tabs[0]!.sync.recheck();
      device.wakeWorker(true);
    }
  }
  for (const { name, tabs, hasLocks, witness } of devices) {
    const due = IDLE_MINUTES / (tabs[0]!.view.get().options.syncMinutes ?? Infinity);
    const most = Math.ceil(due && due + 1) * (hasLocks ? 1 : tabs.length + 1);
    const { requests } = witness;
    if (requests.length > most || requests.length < Math.floor(due) - 1 || requests.some((each) => each !== 'exchange'))
      report(`${name} did not keep to its timer: ${requests}, where ${due} syncs were due`);
    world.count('metered at rest');
  }
}
