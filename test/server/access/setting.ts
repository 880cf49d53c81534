import { randomUUID } from 'node:crypto';
import { enroll } from '@/server/accounts/enroll';
import { startSession } from '@/server/accounts/sessions';
import { createWorkspace } from '@/server/accounts/workspaces';
import { Api } from '../../support/api';
import { startWorkspace } from '../../support/server';

export const CALLERS = [
  'stranger',
  'otherWorkspace',
  'nonMember',
  'removed',
  'deactivated',
  'guest',
  'member',
  'admin',
] as const;
export const NOBODY: string[] = [];
export const EVERYONE = [...CALLERS];
export const SIGNED_IN = ['otherWorkspace', 'nonMember', 'removed', 'guest', 'member', 'admin'];
export const NOT_GUESTS = SIGNED_IN.filter((name) => name !== 'guest');
/** Without the guest, who shares no channel with the owner. */
export const WORKSPACE = ['nonMember', 'removed', 'member', 'admin'];
export const CHANNEL = ['member', 'admin'];
export const ADMIN = ['admin'];
/** Each in their own workspace. */
export const ANY_ADMIN = ['otherWorkspace', 'admin'];
export const CHECKLIST = '- [ ] secret';

/** A private channel with the owner's message, file and order in it, and one caller of each kind. */
export async function setUp() {
  const { server, owner } = await startWorkspace();
  const { services } = server.running;
  const home = (await server.db.selectFrom('workspaces').select('id').executeTakeFirstOrThrow()).id;
  const addPerson = async (name: string, workspaceId = home, role = 'member', password_hash = 'unknown') => {
    const id = randomUUID();
    await services.committer.commit(workspaceId, (commit) =>
      enroll(commit, { id, name, email: id, password_hash, role }),
    );
    return Object.assign(new Api(server.url), { id, workspaceId });
  };
  const callers = { stranger: Object.assign(server.stranger(), { id: owner.id }) };
  for (const name of CALLERS.slice(1)) {
    callers[name] =
      name === 'otherWorkspace'
        ? await addPerson(name, await createWorkspace(services), 'owner')
        : await addPerson(name, home, name === 'admin' || name === 'guest' ? name : 'member');
  }
  const signIn = async (caller) =>
    (caller.cookie = `waypost_session=${await startSession(services, { userId: caller.id, workspaceId: caller.workspaceId }, { kind: 'device' })}`);
  for (const name of CALLERS.slice(1)) await signIn(callers[name]);

  const channel = await owner.createChannel('secret', true);
  const open = await owner.createChannel('open');
  const lobby = await callers.member.createChannel('lobby');
  await callers.member.act({ kind: 'setMember', channelId: lobby, userId: callers.guest.id, member: true });
  for (const name of ['removed', 'deactivated', 'member', 'admin'])
    await owner.act({ kind: 'setMember', channelId: channel, userId: callers[name].id, member: true });
  await owner.act({ kind: 'setMember', channelId: channel, userId: callers.removed.id, member: false });
  await owner.call(`mutation { setActive(userId: "${callers.deactivated.id}", active: false) { id } }`);
  await owner.act({ kind: 'setPicture', dataUrl: 'data:image/png;base64,AAAA' });
  const file = await owner.upload(Buffer.from('secret'));
  const message = await owner.send(channel, 'secret', { attachmentIds: [file] });
  const order = await owner.send(channel, CHECKLIST, { needsAcknowledgement: true, urgent: true });
  const bot = (await owner.call('mutation { createBot(name: "Helper") { id } }')).id;
  const addUnclaimed = async () => (await addPerson('secret', home, 'member', '')).id;
  const target = (await addPerson('target')).id;
  return { server, owner, callers, channel, open, lobby, file, message, order, target, bot, addUnclaimed };
}

export type Setting = Awaited<ReturnType<typeof setUp>>;
export type Try = (caller: Api, setting: Setting) => Promise<unknown>;

export const from = ({ id }: Api) => `from: { accountId: "${id}" }`;
export const gql =
  (build: (caller: Api, setting: Setting) => string | Promise<string>): Try =>
  async (caller, setting) =>
    caller.call(await build(caller, setting));
/** Allowed means that the answer shows the channel's secret. */
export const shows =
  (inner: Try): Try =>
  async (caller, setting) =>
    JSON.stringify(await inner(caller, setting)).includes('secret');
export const action =
  (build: (setting: Setting, caller: Api) => object | Promise<object>): Try =>
  async (caller, setting) =>
    (await caller.act(await build(setting, caller))).outcome === 'APPLIED';
export const route =
  (method: string, path: (setting: Setting) => string, headers = {}): Try =>
  async (caller, setting) =>
    (await caller.request(path(setting), { method, headers })).ok;
/** Allowed means that the call got as far as finding its input wrong. */
export const reaches =
  (query: string): Try =>
  async (caller) =>
    !['UNAUTHENTICATED', 'FORBIDDEN'].includes((await caller.post(query)).errors?.[0].extensions.code);
export const onMessage = ({ channel, message }: Setting) => ({ channelId: channel, messageId: message });
export const dot = { deviceId: randomUUID(), counter: 1 };

/** By the name of a field, an action or a route: who is admitted, and a way to try it. */
export type Rows = Record<string, [string[], Try]>;
