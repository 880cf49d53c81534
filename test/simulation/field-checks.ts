import { tasksOf } from '@/domain/markup/tasks';
import { comparer, select, standing } from './attention-checks';
import type { World } from './world';

type Messages = Map<string, never>;

const ownerOf = ({ audience }) => audience.replace('user:', '');
const inFeed = (world: World, kind: string) =>
  select(world, `select audience, data from changes where kind = '${kind}' and ended_at is null`).map((change) => ({
    ...JSON.parse(change.data),
    ownerId: ownerOf(change),
  }));
const membersOf = (world: World, channelId: string) =>
  select(world, `select user_id from memberships where active and channel_id = '${channelId}'`).map(
    ({ user_id }) => user_id,
  );

/** G12: the record has what people said and no more. G9: the feed says the same, and only to those who may know. */
function checkOrders(world: World, messages: Messages, isExcused: (id: string) => boolean) {
  const expect = comparer(world);
  const { model, report, userIds } = world;
  const answers = select(world, 'select * from answers');
  for (const { message_id, wording, user_id, state } of answers) {
    const said = model.answers.get(`${message_id} ${wording} ${user_id}`) ?? new Set();
    if (['seen', 'acknowledged'].includes(state) && !said.has(state)) report(`${state} without ${user_id} saying so`);
    if (said.has('acknowledged') && state !== 'acknowledged' && !isExcused(message_id))
      report(`lost acknowledgement: ${user_id} of ${messages.get(message_id).text}`);
  }

  const [orders, rollCalls, lines] = ['order', 'rollCall', 'answer'].map((kind) => inFeed(world, kind));
  for (const message of messages.values()) {
    const about = (rows) => rows.filter(({ messageId }) => messageId === message.id);
    const asked = answers.filter(
      ({ message_id, wording, has_left }) => message_id === message.id && wording === message.wording && !has_left,
    );
    const states = asked.map(({ user_id, state }) => `${user_id} ${state}`).sort();
    const told = about(orders).map(
      ({ ownerId, state, wording }) => wording === message.wording && `${ownerId} ${state}`,
    );
    expect(`wrong order rows of ${message.text}`, told.sort(), states);
    const watchers = message.needs_acknowledgement
      ? membersOf(world, message.channel_id).filter((id) => id === message.author_id || id === userIds[0])
      : [];
    const shown = about(rollCalls).map(({ ownerId, userIds: listed, wording }) => {
      const own = about(lines).filter((line) => line.ownerId === ownerId && line.wording === wording);
      const stateOf = (id: string) => own.find(({ userId }) => userId === id)?.state ?? 'notReached';
      return [
        ownerId,
        listed
          .filter((id) => !own.some(({ userId, left }) => userId === id && left))
          .map((id) => `${id} ${stateOf(id)}`)
          .sort(),
      ];
    });
    expect(`wrong roll calls of ${message.text}`, shown.sort(), watchers.map((id) => [id, states]).sort());
    if (about(lines).some(({ ownerId }) => !watchers.includes(ownerId))) report('an answer went to someone else');
    // Every device has been online for long by now.
    if (
      message.needs_acknowledgement &&
      asked.some(({ state, user_id }) => state === 'notReached' && userIds.includes(user_id))
    )
      report(`an order has not reached everyone: ${message.text}`);
  }
}

/** An item that one device alone has changed is as that device left it. */
function checkTicks(world: World, messages: Messages, isExcused: (id: string) => boolean) {
  const expect = comparer(world);
  for (const { text, ticks } of messages.values())
    if (Object.keys(JSON.parse(ticks ?? '{}')).some((item) => !tasksOf(text).some(({ key }) => key === item)))
      world.report(`a tick has outlived its item: ${text}`);
  for (const { messageId, item, done, devices } of world.model.ticks.values()) {
    const message = messages.get(messageId);
    if (devices.size > 1 || !message || isExcused(messageId)) continue;
    if (world.model.lostFirstItem.has(messageId) && item === tasksOf('- [ ] fuel')[0]!.key) continue;
    if (tasksOf(message.text).some(({ key }) => key === item))
      expect(`wrong tick on ${message.text}`, JSON.parse(message.ticks ?? '{}')[item]?.done ?? false, done);
  }
}

/** A document that nobody has unpinned or deleted is pinned at its latest whole revision, and there alone. */
function checkDocuments(world: World, messages: Messages) {
  const expect = comparer(world);
  const pins = standing(world, 'pin');
  const all = [...messages.values()];
  for (const documentId of new Set(all.flatMap(({ document_id }) => document_id ?? []))) {
    const revisions = all.filter(({ id, document_id }) => id === documentId || document_id === documentId);
    const isTouched = ({ id, deleted }) =>
      deleted || world.model.flags.has(`${id} `) || world.model.meddledWith.has(id);
    if (revisions.some(isTouched)) continue;
    const whole = revisions.filter(({ announced }) => !announced).sort((a, b) => b.position - a.position);
    expect(
      'wrong current revision',
      whole.map(({ id, replaced_by }) => [pins.some(({ messageId }) => messageId === id), replaced_by !== null]),
      whole.map((_, index) => [index === 0, index > 0]),
    );
  }

  const held = select(world, 'select distinct message_id, user_id, channel_id from holdings');
  const due = held.flatMap(({ message_id, user_id, channel_id }) => {
    const [pin, members] = [pins.find(({ messageId }) => messageId === message_id), membersOf(world, channel_id)];
    if (!pin || !members.includes(user_id)) world.report('a holding has outlived its pin or its member');
    return members.includes(pin?.pinnedBy) ? `${pin.pinnedBy} ${message_id} ${user_id}` : [];
  });
  const told = inFeed(world, 'holder').map(({ ownerId, messageId, userId }) => `${ownerId} ${messageId} ${userId}`);
  expect('wrong holders', told.sort(), due.sort());
}

export function checkFieldWork(world: World, messages: Messages, isExcused: (id: string) => boolean) {
  checkOrders(world, messages, isExcused);
  checkTicks(world, messages, isExcused);
  checkDocuments(world, messages);
}
