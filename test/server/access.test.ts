import { expect, test } from 'vitest';
import { actionSchema } from '@/domain/actions/action';
import { loadSchema } from '@/server/graphql/schema';
import { actionRows } from './access/actions';
import { administrationRows } from './access/administration';
import { auditRows } from './access/audit';
import { guestsRows } from './access/guests';
import { mutationRows } from './access/mutations';
import { parcelRows } from './access/parcels';
import { queryRows } from './access/queries';
import { recordRows } from './access/record';
import { retentionRows } from './access/retention';
import { routeRows } from './access/routes';
import { addOutgoing } from './access/samples';
import { secondFactorRows } from './access/second-factor';
import { CALLERS, EVERYONE, setUp, type Rows, from, gql } from './access/setting';
import { singleSignOnRows } from './access/single-sign-on';

/** Rows are tried in this order. */
const table: Rows = {
  ...queryRows,
  ...mutationRows,
  ...actionRows,
  ...routeRows,
  ...administrationRows,
  ...guestsRows,
  ...singleSignOnRows,
  ...secondFactorRows,
  ...auditRows,
  ...recordRows,
  ...retentionRows,
  ...parcelRows,

  // Last, since it ends the sign-ins.
  'Mutation.signOut': [EVERYONE, gql(() => 'mutation { signOut }')],
};

test(
  'G9: every query, mutation, subscription, action and route has a row, and admits exactly those it names',
  { timeout: 120_000 },
  async () => {
    const setting = await setUp();
    const schema = loadSchema('graphql/schema.graphql');
    const fields = [schema.getQueryType()!, schema.getMutationType()!, schema.getSubscriptionType()!].flatMap((type) =>
      Object.keys(type.getFields()).map((name) => `${type.name}.${name}`),
    );
    const actions = actionSchema.def.options.map((option) => `action ${option.shape.kind.def.values[0]}`);
    // Fastify answers HEAD with the handler of GET.
    const routes = setting.server.running.routes.filter(
      (name, _, all) => !all.includes(name.replace(/^HEAD/, 'GET')) || !name.startsWith('HEAD'),
    );
    expect(Object.keys(table).sort()).toEqual([...fields, ...actions, ...routes].sort());

    for (const [name, [allowed, attempt]] of Object.entries(table)) {
      const admitted = [];
      for (const caller of CALLERS) {
        const outcome = await attempt(setting.callers[caller], setting).catch(
          (error) => (expect(error.code, name).toMatch(/UNAUTHENTICATED|ACCESS_REVOKED|FORBIDDEN|NOT_FOUND/), false),
        );
        if (outcome) admitted.push(caller);
      }
      expect.soft(admitted, name).toEqual(allowed);
    }
  },
);

test('an API token, even an owner’s, makes no secret that outlasts it but an invitation or an alert’s address, and hands over no account', async () => {
  const setting = await setUp();
  const { server, owner, open, bot, target, addUnclaimed } = setting;
  const headers = { authorization: `Bearer ${await owner.call('mutation { createApiToken(name: "script") }')}` };
  const userId = await addUnclaimed();
  for (const field of [
    `mergeAccount(userId: "${userId}", intoId: "${target}")`,
    'createPersonalLinks { token }',
    'changeLogin(login: "sample", current: "")',
    'createInvite(role: "admin") { token }',
    'importRoster(file: "") { ignoredColumns }',
    `previewImport(id: "${userId}", kind: SLACK) { id }`,
    `startImport(id: "${userId}") { id }`,
    'createBot(name: "Bot") { id }',
    `registerDeviceKey(${from(owner)}, publicKey: "")`,
    'reclaimParcel(parcel: "") { signInId }',
    `createBotToken(botId: "${bot}", name: "Token")`,
    `setBotChannels(id: "${bot}", add: ["${open}"]) { id }`,
    `createOutgoingWebhook(channelId: "${open}", url: "https://receiver.example") { id }`,
    `resumeOutgoingWebhook(id: "${await addOutgoing(setting)}")`,
  ]) {
    const { errors } = await server.stranger().post(`mutation { ${field} }`, {}, headers);
    expect.soft(errors?.[0].extensions.code, field).toBe('FORBIDDEN');
  }
});
