import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Api } from './api';

/** A receiver of outgoing webhooks on loopback. */
export class Receiver {
  requests: { path: string; headers: IncomingHttpHeaders & Record<string, string>; body: string }[] = [];
  /** A status, or what to do with the response. */
  answer: number | ((response: ServerResponse) => unknown) = 204;

  #server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    this.requests.push({ path: request.url!, headers: request.headers as never, body });
    if (typeof this.answer === 'number') response.writeHead(this.answer).end();
    else this.answer(response);
  });

  async start() {
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    return this;
  }

  stop() {
    this.#server.close().closeAllConnections();
  }

  get port() {
    return (this.#server.address() as AddressInfo).port;
  }

  get url() {
    return `http://127.0.0.1:${this.port}/hook`;
  }

  texts = () => this.requests.map(({ body }) => JSON.parse(body).data.text);
}

export function createWebhook(admin: Api, channelId: string, url: string, more = {}) {
  const query = `mutation($channelId: ID!, $url: String!, $id: ID, $skipBots: Boolean) {
    createOutgoingWebhook(channelId: $channelId, url: $url, id: $id, skipBots: $skipBots) { id secret } }`;
  return admin.call(query, { channelId, url, ...more });
}

export function createBot(admin: Api, name: string, channelIds: string[], id?: string) {
  const query = `mutation($name: String!, $channelIds: [ID!]!, $id: ID) {
    createBot(name: $name, channelIds: $channelIds, id: $id) { id } }`;
  return admin.call(query, { name, channelIds, id });
}

export function createBotToken(admin: Api, botId: string, id?: string) {
  const query = 'mutation($botId: ID!, $id: ID) { createBotToken(botId: $botId, name: "Sample", id: $id) }';
  return admin.call(query, { botId, id });
}

/** Makes a stranger the caller that holds a bot's token. */
export function holding(stranger: Api, id: string, token: string) {
  const post = stranger.post.bind(stranger);
  stranger.post = (query, variables) => post(query, variables, { authorization: `Bearer ${token}` });
  return Object.assign(stranger, { id });
}

export async function addBot(admin: Api, stranger: Api, channelIds: string[]) {
  const { id } = await createBot(admin, 'Deploys', channelIds);
  return holding(stranger, id, await createBotToken(admin, id));
}
