import { createHash, randomUUID } from 'node:crypto';
import { Upload } from 'tus-js-client';
import { conversationIdOf } from '@/domain/workspace/conversations';

export const PASSWORD = 'a sample password';

const emailOf = (name: string, domain = 'example.org') => `${name.toLowerCase().replace(/\W/g, '')}@${domain}`;

/** A script's view of the server: plain GraphQL over HTTP, with a cookie. */
export class Api {
  cookie = '';
  id = '';
  email = '';

  constructor(private url: () => string) {}

  async post(query: string, variables = {}, headers = {}) {
    const response = await fetch(`${this.url()}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie: this.cookie, ...headers },
      body: JSON.stringify({ query, variables }),
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  /** The value of the one root field. Throws an error with the server's `code` and `field`. */
  async call(query: string, variables = {}) {
    const { data, errors } = await this.post(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return data[Object.keys(data)[0]!];
  }

  async signUp(invite: string, name: string, email = emailOf(name), password = PASSWORD) {
    const user = await this.call(
      'mutation($invite: String!, $email: String!, $name: String!, $password: String!) { signUp(invite: $invite, email: $email, name: $name, password: $password) { id } }',
      { invite, email, name, password },
    );
    return Object.assign(this, { id: user.id, email });
  }

  async signIn(email: string, password = PASSWORD) {
    const user = await this.call(
      'mutation($email: String!, $password: String!) { signIn(email: $email, password: $password) { id } }',
      { email, password },
    );
    return Object.assign(this, { id: user.id, email });
  }

  /** The same person, signed in a second time. */
  again() {
    return new Api(this.url).signIn(this.email);
  }

  async inviteToken() {
    return (await this.call('mutation { createInvite { token } }')).token;
  }

  resetToken(userId: string) {
    return this.call('mutation($userId: ID!) { createPasswordReset(userId: $userId) }', { userId });
  }

  async signOutOtherDevices() {
    for (const { id, current } of await this.call('{ devices { id current } }'))
      if (!current) await this.call('mutation($id: ID!) { revokeSignIn(id: $id) }', { id });
  }

  /** The newcomer's email has this account's domain, so that workspaces on one server can use the same names. */
  async invite(name: string) {
    return new Api(this.url).signUp(await this.inviteToken(), name, emailOf(name, this.email.split('@')[1]));
  }

  channels() {
    return this.call('{ channels { id name joined unreadCount } }');
  }

  async general() {
    return (await this.channels())[0].id;
  }

  async createChannel(name: string, isPrivate = false) {
    const query =
      'mutation($name: String!, $isPrivate: Boolean) { createChannel(name: $name, private: $isPrivate) { id } }';
    return (await this.call(query, { name, isPrivate })).id;
  }

  join(id: string) {
    return this.call('mutation($id: ID!) { joinChannel(id: $id) { id } }', { id });
  }

  leave(id: string) {
    return this.call('mutation($id: ID!) { leaveChannel(id: $id) }', { id });
  }

  async send(channelId: string, text: string, extra = {}) {
    const query =
      'mutation($channelId: ID!, $text: String!, $id: ID, $replyToId: ID, $threadId: ID, $attachmentIds: [ID!], $needsAcknowledgement: Boolean, $urgent: Boolean) { sendMessage(channelId: $channelId, text: $text, id: $id, replyToId: $replyToId, threadId: $threadId, attachmentIds: $attachmentIds, needsAcknowledgement: $needsAcknowledgement, urgent: $urgent) { id } }';
    return (await this.call(query, { channelId, text, ...extra })).id;
  }

  /** Sends `prefix 1` to `prefix count`, and returns their ids. */
  async sendMany(channelId: string, count: number, prefix = 'Sample') {
    const actions = Array.from({ length: count }, (_, index) => sendAction(channelId, `${prefix} ${index + 1}`));
    const perBatch = Math.min(1000, Math.floor(800_000 / (Buffer.byteLength(prefix) + 300)));
    for (let start = 0; start < count; start += perBatch)
      await this.apply(actions.slice(start, start + perBatch).map((action) => operation(action)));
    return actions.map(({ messageId }) => messageId);
  }

  edit(id: string, text: string) {
    return this.call('mutation($id: ID!, $text: String!) { editMessage(id: $id, text: $text) { text } }', { id, text });
  }

  delete(id: string) {
    return this.call('mutation($id: ID!) { deleteMessage(id: $id) }', { id });
  }

  messages(channelId: string) {
    const fields =
      'id position text replyToId author { id name } reactions { emoji userIds } attachments { id name size url }';
    return this.call(`query($channelId: ID!) { messages(channelId: $channelId, limit: 1000) { ${fields} } }`, {
      channelId,
    });
  }

  async texts(channelId: string) {
    return (await this.messages(channelId)).map(({ text }) => text);
  }

  request(path: string, init: RequestInit = {}) {
    return fetch(this.url() + path, {
      ...init,
      headers: { cookie: this.cookie, 'tus-resumable': '1.0.0', ...init.headers },
    });
  }

  /** Uploads with the stock tus client, and returns the attachment's id. */
  upload(bytes: Buffer, metadata: Record<string, string> = { filename: 'sample.bin' }, options = {}) {
    return new Promise<string>((resolve, reject) => {
      const onSuccess = () => resolve(upload.url!.split('/').at(-1)!);
      const endpoint = `${this.url()}/uploads`;
      const upload = new Upload(bytes, {
        endpoint,
        metadata,
        headers: { cookie: this.cookie },
        retryDelays: null,
        onSuccess,
        onError: reject,
        ...options,
      });
      upload.start();
    });
  }

  /** The SHA-256 of each file in a channel, as downloaded. */
  async fileHashes(channelId: string) {
    const attachments = (await this.messages(channelId)).flatMap((message) => message.attachments);
    return Promise.all(
      attachments.map(async ({ url }) => sha256(Buffer.from(await (await this.request(url)).arrayBuffer()))),
    );
  }

  settings() {
    return this.call('{ settings }');
  }

  /** Changes a setting from whatever it is now. */
  async setSetting(key: string, value: unknown) {
    const { rows } = await this.changes();
    const base = rows.find(({ kind }) => kind === 'preferences').settings[key] ?? { value: null, version: {} };
    const dot = { deviceId: randomUUID(), counter: 1 };
    return this.act({ kind: 'setSetting', key, value, base, dot });
  }

  async apply(
    operations: object[],
    { from = {}, ...batch }: { from?: object; sentAt?: number; deviceName?: string } = {},
  ) {
    const query = `mutation($from: SyncOrigin!, $batch: Batch!) { applyOperations(from: $from, batch: $batch) {
      results { id outcome seq error { code message field } conflict { value version deleted deviceName } } } }`;
    return (
      await this.call(query, {
        from: { accountId: this.id, ...from },
        batch: { operations, sentAt: Date.now(), ...batch },
      })
    ).results;
  }

  /** Sends the first or a later message of a direct conversation, and returns the operation's result. */
  message(otherIds: string[], text: string) {
    const participants = [this.id, ...otherIds];
    return this.act({ ...sendAction(conversationIdOf(participants), text), participants });
  }

  async search(query: string, filters = {}) {
    const request = 'query($from: SyncOrigin!, $search: Search!) { search(from: $from, search: $search) }';
    return (await this.call(request, { from: { accountId: this.id }, search: { query, ...filters } })).map(
      ({ text }) => text,
    );
  }

  setRole(userId: string, role: string) {
    return this.call(`mutation { setRole(userId: "${userId}", role: "${role}") { id } }`);
  }

  async act(action: object) {
    return (await this.apply([operation(action)]))[0];
  }

  /** The rows of one kind that stand in this account's feed. */
  async rows(kind: string) {
    const rows = [];
    for (let page = { cursor: 0, head: { seq: 1 } }; page.cursor < page.head.seq; rows.push(...page.rows))
      page = await this.changes(page.cursor);
    return rows.filter((row) => row.kind === kind);
  }

  changes(cursor = 0, from = {}) {
    const query =
      'query($from: SyncOrigin!, $cursor: Float!) { changes(from: $from, cursor: $cursor) { cursor rows head { seq commitId } } }';
    return this.call(query, { cursor, from: { accountId: this.id, ...from } });
  }
}

export function sendAction(channelId: string, text: string) {
  return { kind: 'sendMessage', channelId, messageId: randomUUID(), text, replyToId: null };
}

export function operation(action: object, extra = {}) {
  return { id: randomUUID(), writtenAt: Date.now(), action, ...extra };
}

export function sha256(bytes: Uint8Array) {
  return createHash('sha256').update(bytes).digest('hex');
}
