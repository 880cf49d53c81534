import { followGuestChange } from '@/server/accounts/guest-changes';
import { attendToGuests } from '@/server/accounts/guest-watch';
import { admit, dismiss } from '@/server/channels/memberships';
import { publishPerson, readUser, updateUser } from '@/server/people/people';
import { select } from './attention-checks';
import type { World } from './world';

export const GUEST_ID = 'third';

export const hasGuest = (seed: number) => seed % 4 === 0;

const isGuestNow = (world: World) =>
  select(world, `select role from users where id = '${GUEST_ID}'`)[0].role === 'guest';

/** G9: a guest has the presence only of those with whom they share a channel. */
export function maySeePresence(world: World, viewerId: string, userId: string) {
  if (viewerId !== GUEST_ID || userId === GUEST_ID || !isGuestNow(world)) return true;
  const channelsOf = (id: string) => `select channel_id from memberships where user_id = '${id}' and active`;
  return select(world, `${channelsOf(viewerId)} intersect ${channelsOf(userId)}`).length > 0;
}

/** An admin makes one person a guest for most of the run, and puts them in and out of channels. */
export async function stirGuest(world: World) {
  const { chance, scheduler, server } = world;
  const isGuest = isGuestNow(world);
  const changesRole = chance.happens(isGuest ? 0.02 : 0.2);
  const channel =
    chance.happens(0.2) && chance.pick(select(world, 'select * from channels where participants is null order by id'));
  const move = chance.happens(0.7) ? admit : dismiss;
  const committing = server.services.committer.commit(server.workspaceId, async (commit) => {
    if (changesRole) {
      const before = await readUser(commit.db, GUEST_ID);
      const after = await updateUser(commit, GUEST_ID, { role: isGuest ? 'member' : 'guest' });
      await publishPerson({ commit }, await followGuestChange(commit, before, after));
      world.count('guest’s role changed');
    } else if (isGuest && channel) await move({ commit }, GUEST_ID, channel);
  });
  await scheduler.finish(committing);
  await scheduler.finish(attendToGuests(server.services));
}

/** G9, from the tables and not from the feed: a guest's device has exactly their channels and the people in them. */
export function checkGuest(world: World) {
  if (!isGuestNow(world)) return;
  world.count('guest checked');
  const ids = (query: string) => select(world, query).map(({ id }) => id as string);
  const own = `select channel_id as id from memberships where user_id = '${GUEST_ID}' and active`;
  const members = [GUEST_ID, ...ids(`select user_id as id from memberships where active and channel_id in (${own})`)];
  const authors = ids(`select author_id as id from messages where channel_id in (${own})`);
  const expectSame = (what: string, held: string[], allowed: string[]) => {
    const [one, other] = [held, allowed].map((list) => [...new Set(list)].sort().join());
    if (one !== other) world.report(`the guest has the ${what} ${one}, and should have ${other}`);
  };
  const view = world.devices.find(({ userId }) => userId === GUEST_ID)!.tabs[0]!.view.get();
  expectSame('people', [...view.people.keys()], [...members, ...authors]);
  const named = view.channels.filter(({ participants }) => !participants);
  expectSame(
    'channels',
    named.map(({ id }) => id),
    ids(`select id from channels where participants is null and id in (${own})`),
  );
  for (const { id, presence } of view.people.values())
    if (presence && !members.includes(id)) world.report(`the guest has the presence of ${id}`);
}
