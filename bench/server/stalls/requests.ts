import { expect } from '@playwright/test';
import { MAX_WATCHED_PEOPLE } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { PASSWORD, sendAction } from '../../../test/support/api';
import { AppSocket } from '../app-socket';
import { requestOf } from '../client';
import { giveOrders } from './batches';
import { LONGEST_TEXT } from './crowded-workspace';
import { bodyOf, times, type Load, type Loads, type Scene } from './load';

const ALIASES = 20;
export const MARKS = '\u0301\u0316'.repeat(220_000);
const REFUSED = /"code":"(?!INTERNAL)/;
const WHOLE_MESSAGE = '{ id text author { name } reactions { emoji userIds } attachments { url } }';

/** One of the app's own queries, many times at once. */
function syncing(name: string, variablesOf: (scene: Scene) => object, atOnce = 20) {
  return (scene: Scene): Load => ({
    bodies: times(atOnce, () => JSON.stringify(requestOf(scene.actor, name, variablesOf(scene)))),
  });
}

function searching(query: string, channel?: 'alike' | 'busy' | 'long', atOnce = 1) {
  return syncing(
    'SearchMessages',
    ({ channels }) => ({ search: { query, channelId: channel && channels[channel] } }),
    atOnce,
  );
}

function aliased(field: (index: number) => string, count = ALIASES): string {
  return times(count, (index) => `a${index}: ${field(index)}`).join(' ');
}

/** One request that has the field under as many aliases as it may. `$text` stands for a long value. */
export function repeating(
  type: 'query' | 'mutation',
  field: (scene: Scene, index: number) => string,
  text?: string,
  answer?: RegExp,
) {
  return (scene: Scene): Load => ({
    bodies: [
      bodyOf(`${type}${text ? '($text: String!)' : ''} { ${aliased((index) => field(scene, index))} }`, { text }),
    ],
    answer,
  });
}

/** Each field of `Query` but for the smallest, which share the last. */
export const queries: Loads = {
  'search: 20 at once over 300,000 messages, in vain': searching('nowhere', 'busy', 20),
  'search: everywhere, 40 words that nearly all match': searching(
    `${times(39, (index) => 'a'.repeat(1 + (index % 8))).join(' ')} z`.slice(-200),
  ),
  'search: a word that nearly matches at every letter': searching(`${'a'.repeat(199)}b`, 'alike'),
  'search: 50 of the longest texts found, 20 at once': searching('🛟', 'long', 20),
  'search: as older apps ask, everywhere and in vain': ({ actor }) => ({
    bodies: [bodyOf(`{ search(from: { accountId: "${actor.id}" }, search: { query: "nowhere" }) }`)],
  }),
  'search: everywhere, for a file that no message has': syncing(
    'SearchMessages',
    () => ({ search: { query: '', hasFile: true } }),
    1,
  ),
  'messageAtTime: among 300,000 messages, and past 10,000 replies, 20 at once': ({ actor, channels }) => ({
    bodies: times(20, (index) =>
      JSON.stringify(
        requestOf(actor, 'MessageAtTime', {
          channelId: index % 2 ? channels.busy : channels.threaded,
          time: Date.now(),
        }),
      ),
    ),
  }),
  'threadHistory: the last page of 10,000 replies, 20 at once': syncing('ThreadHistory', ({ channels }) => ({
    channelId: channels.threaded,
    threadId: 'threaded-1',
    page: 99,
  })),
  'messagesAt: 100 of the longest texts, 20 at once': syncing('MessagesAt', ({ channels }) => ({
    places: times(limits.messagesPerFetch, (index) => ({ channelId: channels.long, position: index + 1 })),
  })),
  'field work: urgentRows, 20 at once': async (scene) => (
    await giveOrders(scene, 'urgent', 5),
    syncing('UrgentRows', () => ({ cursor: 0 }))(scene)
  ),
  'field work: rollCallRows of 2,000 people, 20 at once': async (scene) => (
    await giveOrders(scene, 'rows'),
    syncing('RollCallRows', () => ({ messageId: 'rows-0' }))(scene)
  ),
  'field work: rollCall of 2,000 people': async (scene) => (
    await giveOrders(scene, 'called'),
    repeating('query', () => 'rollCall(messageId: "called-0") { user { id name } state }')(scene)
  ),
  'readerIds: in a channel of 2,000 people, 20 at once': syncing('ReaderIds', () => ({ messageId: 'threaded-1' })),
  'lastSeen: of 2,000 people, 20 at once': syncing('LastSeen', () => ({})),
  'snapshot: 20 at once': syncing('Snapshot', () => ({})),
  'channelSnapshots: 20 channels of the longest texts': syncing(
    'ChannelSnapshots',
    ({ channels }) => ({ channelIds: Array(20).fill(channels.long) }),
    1,
  ),
  'channelSnapshots: 20 channels with 300,000 unread, 5 at once': syncing(
    'ChannelSnapshots',
    ({ channels }) => ({ channelIds: Array(20).fill(channels.busy) }),
    5,
  ),
  'channelSnapshots: 20 channels that end in 10,000 replies': syncing(
    'ChannelSnapshots',
    ({ channels }) => ({ channelIds: Array(20).fill(channels.threaded) }),
    1,
  ),
  'history: the longest texts, 20 at once': syncing('History', ({ channels }) => ({
    channelId: channels.long,
    page: 0,
  })),
  'history: 100 messages of 2,000 reactions each': syncing(
    'History',
    ({ channels }) => ({ channelId: channels.liked, page: 0 }),
    1,
  ),
  'changes: 2,000 rows, 20 at once': syncing('Changes', ({ seqBeforeMessages }) => ({
    cursor: seqBeforeMessages + 1_000,
    limit: 2_000,
  })),
  'changes: the longest texts, 20 at once': syncing('Changes', ({ seqBeforeMessages }) => ({
    cursor: seqBeforeMessages + 300_500,
    limit: 2_000,
  })),
  'changes: past 300,000 messages of others, 20 at once': async (scene) => {
    await scene.prepare([{ kind: 'leaveChannel', channelId: scene.channels.busy }]);
    return syncing('Changes', () => ({ cursor: scene.seqBeforeMessages + 1_000, limit: 2_000 }))(scene);
  },
  'missedRows: past 300,000 plain messages and the longest texts, 5 at once': ({ actor }) => ({
    bodies: times(5, () =>
      bodyOf(`{ missedRows(from: { accountId: "${actor.id}" }, missed: {
        kinds: ["removal"], fields: true, after: 0, upTo: 1e9 }) { cursor packedRows } }`),
    ),
  }),
  'missedRows: the longest texts, 20 at once': ({ actor, seqBeforeMessages }) => ({
    bodies: times(20, () =>
      bodyOf(`{ missedRows(from: { accountId: "${actor.id}" }, missed: {
        kinds: ["message"], fields: true, after: ${seqBeforeMessages + 300_500}, upTo: 1e9 }) { packedRows } }`),
    ),
  }),
  'messages: 1,000 of the longest, twice': ({ channels }) => ({
    bodies: [
      bodyOf(`{ ${aliased(() => `messages(channelId: "${channels.long}", limit: 1000) ${WHOLE_MESSAGE}`, 2)} }`),
    ],
  }),
  'messages: 100 of 2,000 reactions each, under 20 aliases': ({ channels }) => ({
    bodies: [
      bodyOf(`{ messages(channelId: "${channels.liked}", limit: 100) { ${aliased(() => 'reactions { userIds }')} } }`),
    ],
  }),
  'message: with 2,000 reactions': repeating('query', () => `message(id: "liked-2") ${WHOLE_MESSAGE}`),
  'channels: over 5,000, with 300,000 unread': repeating('query', () => 'channels { id name joined unreadCount }'),
  'me, settings, invitation, resetLink, invites, devices and apiTokens': () => ({
    bodies: [
      bodyOf(
        'query($text: String!) { me { id } settings invitation(token: $text) { forOwner } resetLink(token: $text) { name } invites { id } devices { id } apiTokens { id } }',
        { text: MARKS },
      ),
    ],
  }),
};

const signingIn = (email: string, password: string) => `signIn(email: ${email}, password: ${password}) { id }`;
const otherOf = ({ others }: Scene, index: number) => `userId: "${others.at(-1 - index)!.id}"`;
export const once = (mutation: string, text: string) => (): Load => ({
  bodies: [bodyOf(`mutation($text: String!) { ${mutation} }`, { text })],
  answer: REFUSED,
});

/** Each field of `Mutation`, 20 times in one request. */
export const mutations: Loads = {
  createChannel: repeating('mutation', () => 'createChannel(name: "channel") { id }'),
  joinChannel: repeating('mutation', ({ channels }) => `joinChannel(id: "${channels.busy}") { unreadCount }`),
  leaveChannel: repeating('mutation', ({ channels }) => `leaveChannel(id: "${channels.busy}")`),
  sendMessage: repeating(
    'mutation',
    ({ channels }) => `sendMessage(channelId: "${channels.scratch}", text: $text) { text }`,
    LONGEST_TEXT,
  ),
  editMessage: async (scene) => {
    await scene.prepare([{ ...sendAction(scene.channels.scratch, LONGEST_TEXT), messageId: 'edited' }]);
    return repeating(
      'mutation',
      () => 'editMessage(id: "edited", text: $text) { text }',
      'a '.repeat(limits.messageCharacters / 2),
    )(scene);
  },
  deleteMessage: repeating('mutation', (_, index) => `deleteMessage(id: "long-${1_000 - index}")`),
  'addReaction and removeReaction': repeating(
    'mutation',
    (_, index) => `${index % 2 ? 'add' : 'remove'}Reaction(messageId: "liked-3", emoji: "👍") ${WHOLE_MESSAGE}`,
  ),
  'field work: acknowledge': async (scene) => (
    await giveOrders(scene, 'named'),
    repeating('mutation', () => 'acknowledge(messageId: "named-0")')(scene)
  ),
  markRead: repeating(
    'mutation',
    ({ channels }) => `markRead(channelId: "${channels.busy}", messageId: "busy-2000") { unreadCount }`,
  ),
  signalTyping: repeating(
    'mutation',
    ({ actor, channels }) => `signalTyping(from: { accountId: "${actor.id}" }, channelId: "${channels.general}")`,
  ),
  'watchPeople: the most people, and others each time': async ({ server, actor, others }) => {
    const socket = new AppSocket(server.port, actor, { onEvent: () => {} });
    await socket.subscribe();
    const listOf = (index: number) => ({
      userIds: times(MAX_WATCHED_PEOPLE, (step) => others[(index * MAX_WATCHED_PEOPLE + step) % others.length]!.id),
    });
    return {
      bodies: [JSON.stringify(requestOf(actor, 'WatchPeople', listOf(0)))],
      // Only on a socket does it do any work.
      rest: async () => {
        for (let index = 0; index < ALIASES; index++)
          expect(await socket.request('WatchPeople', listOf(index))).toBe(true);
        socket.close();
      },
    };
  },
  'createInvite, revokeInvite, createApiToken, revokeSignIn and setPushSubscription': repeating(
    'mutation',
    (_, index) =>
      [
        'createInvite { token }',
        'revokeInvite(id: "none")',
        'createApiToken(name: "bot")',
        'revokeSignIn(id: "none")',
        'setPushSubscription',
      ][index % 5]!,
  ),
  'setRole, createPasswordReset and setActive': repeating(
    'mutation',
    (scene, index) =>
      [
        `setRole(${otherOf(scene, index)}, role: "admin") { id }`,
        `createPasswordReset(${otherOf(scene, index)})`,
        `setActive(${otherOf(scene, index)}, active: false) { id }`,
      ][index % 3]!,
  ),
  changePassword: repeating('mutation', () => `changePassword(current: "${PASSWORD}", password: "${PASSWORD}")`),
  signIn: repeating('mutation', ({ actor }) => signingIn(`"${actor.id}@example.org"`, `"${PASSWORD}"`)),
  signOut: repeating('mutation', () => 'signOut'),
  'signIn: an email of 880 kB of combining marks': once(signingIn('$text', '"wrong"'), `a@${MARKS}`),
  'signIn: such a password': once(signingIn('"a@example.org"', '$text'), MARKS),
  'changePassword: such a password': once('changePassword(current: $text, password: "a new password")', MARKS),
  'signUp: such a name, email and password': once(
    'signUp(invite: "none", email: $text, name: $text, password: $text) { id }',
    MARKS,
  ),
  'resetPassword: such a password': once('resetPassword(token: "none", password: $text) { id }', MARKS),
  'enterDemo: such a token': once('enterDemo(token: $text) { id }', MARKS),
};

const asking =
  (query: string, answer?: RegExp, variables = {}) =>
  (): Load => ({ bodies: [bodyOf(query, variables)], answer });

/** What GraphQL itself has to do before any resolver runs. */
export const documents: Loads = {
  '490 fields of one name': asking(`{ me { ${'id '.repeat(490)}} }`),
  '5 fields of one name, with long arguments': asking(
    `{ ${`invitation(token: "${'\\n'.repeat(60_000)}") { forOwner } `.repeat(5)}}`,
  ),
  'errors after 400,000 line breaks': asking(
    `${'\n'.repeat(400_000)}{ message(${'id: 1 '.repeat(300)}) { id } }`,
    REFUSED,
  ),
  'fragments that nothing uses': asking(`{ me { id } } fragment Unused on User { ${'id '.repeat(980)}}`, REFUSED),
  'an unknown field with a name of 900 kB': asking(`{ ${'x'.repeat(900_000)} }`, /Cannot query field/),
  '200,000 ids in a list': asking(
    'mutation($ids: [ID!]) { sendMessage(channelId: "none", text: "a", attachmentIds: $ids) { id } }',
    REFUSED,
    { ids: Array(200_000).fill('a') },
  ),
  '60,000 unknown fields in a variable': asking(
    'query($from: SyncOrigin!) { snapshot(from: $from) { rows } }',
    REFUSED,
    {
      from: Object.fromEntries(times(60_000, (index) => [`field${index}`, 1])),
    },
  ),
};
