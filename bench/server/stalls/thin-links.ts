import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { MAX_GAPS_OF_A_LEFT_CHANNEL, MAX_LEFT_CHANNELS } from '@/domain/protocol/exchange';
import { limits } from '@/domain/validation/limits';
import { sendAction } from '../../../test/support/api';
import { requestOf } from '../client';
import { bodyOf, fullBatchOf, times, type Load, type Loads, type Scene } from './load';

const AT_ONCE = 20;
const LARGEST_ANSWER = 500_000;
// Where the longest texts begin in the feed, after the busy channel's messages.
const LONGEST_TEXTS = 300_500;

function exchanging(pullOf: (scene: Scene) => { cursor: number; left?: unknown[] }) {
  return (scene: Scene): Load => {
    const pull = { maxBytes: LARGEST_ANSWER, ...pullOf(scene) };
    pull.cursor += scene.seqBeforeMessages;
    const request = requestOf(scene.actor, 'Exchange', { batch: { operations: [], sentAt: Date.now() }, pull });
    return { bodies: times(AT_ONCE, () => JSON.stringify(request)), isCompressed: true };
  };
}

const fullBatchIn = ({ actor, channels }: Scene) =>
  fullBatchOf(actor, (index) => sendAction(channels.scratch, `Sample ${index} `.repeat(50)));

/** Sends each request on a socket of its own, which the two ends agree to compress. */
function overSockets(requestsOf: (scene: Scene) => { query: string }[]) {
  return (scene: Scene): Load => {
    const url = `ws://127.0.0.1:${scene.server.port}/graphql`;
    const connectionParams = { authorization: `Bearer ${scene.actor.token}` };
    const ask = async (request: { query: string }) => {
      const client = createClient({ url, connectionParams, webSocketImpl: WebSocket, retryAttempts: 0 });
      for await (const { errors } of client.iterate(request)) if (errors) throw new Error(errors[0]!.message);
    };
    const requests = requestsOf(scene);
    return { bodies: [], rest: async () => void (await Promise.all(requests.map(ask))) };
  };
}

/** The exchange, and whatever has to be inflated or compressed. */
export const thinLinks: Loads = {
  'exchange: behind by 300,000 messages, 20 at once': exchanging(() => ({ cursor: 1_000 })),
  'exchange: the longest texts, 20 at once': exchanging(() => ({ cursor: LONGEST_TEXTS })),
  'exchange: 2,000 left channels with 20 gaps each, 20 at once': exchanging(({ channels, emptyChannelIds }) => ({
    cursor: 1_000,
    left: [...emptyChannelIds.slice(0, MAX_LEFT_CHANNELS - 1), channels.busy].map((id) => [
      id,
      2 * MAX_GAPS_OF_A_LEFT_CHANNEL,
      ...times(MAX_GAPS_OF_A_LEFT_CHANNEL, (index) => [2 * index + 1, 2 * index + 1]),
    ]),
  })),
  'a compressed batch that is full': (scene) => ({ bodies: [fullBatchIn(scene)], isCompressed: true }),
  'a body that inflates to 20 MB, 20 at once': () => ({
    bodies: Array(AT_ONCE).fill(bodyOf(' '.repeat(20_000_000))),
    isCompressed: true,
    answer: /too large/i,
  }),
  'a full batch on a socket': overSockets((scene) => [JSON.parse(fullBatchIn(scene))]),
  '100 of the longest texts on each of 5 sockets': overSockets(({ actor, channels }) => {
    const places = times(limits.messagesPerFetch, (index) => ({ channelId: channels.long, position: index + 1 }));
    return times(5, () => requestOf(actor, 'MessagesAt', { places }));
  }),
};
