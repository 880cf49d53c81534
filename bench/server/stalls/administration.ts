import { setTimeout as sleep } from 'node:timers/promises';
import { v7 as uuidv7 } from 'uuid';
import { Api, PASSWORD } from '../../../test/support/api';
import { post, slackExport, zipOf } from '../../../test/support/slack-export';
import { textsOf } from '../../support/messages';
import { bodyOf, times, type Loads, type Scene } from './load';
import { MARKS, once, repeating } from './requests';

const ROSTER_ROWS = 1_000;
const IMPORTED = 50_000;

const apiOf = ({ server, actor }: Scene) =>
  Object.assign(new Api(server.url), { cookie: `waypost_session=${actor.token}` });
const mutating = (fields: string) => ({ bodies: [bodyOf(`mutation { ${fields} }`)] });

async function importEnds(scene: Scene, id: string, state: string) {
  for (;;) {
    const job = (await apiOf(scene).call('{ imports { id state error } }')).find((each) => each.id === id);
    if (job.state === state) return;
    if (!['CHECKING', 'RUNNING'].includes(job.state)) throw new Error(`The import ended as ${JSON.stringify(job)}.`);
    await sleep(200);
  }
}

/** In this order: later ones use the accounts of earlier ones, and the last takes away the author of most messages. */
export const administration: Loads = {
  'setWorkspaceName, setWorkspacePicture, setDefaultChannel and setChecklistDismissed': repeating(
    'mutation',
    ({ emptyChannelIds }, index) =>
      [
        'setWorkspaceName(name: "Sample")',
        'setWorkspacePicture(dataUrl: $text)',
        `setDefaultChannel(channelId: "${emptyChannelIds[index]}", isDefault: true)`,
        'setChecklistDismissed(dismissed: true)',
      ][index % 4]!,
    `data:image/png;base64,${'A'.repeat(39_000)}`,
  ),
  'setWorkspaceName: 880 kB of combining marks': once('setWorkspaceName(name: $text)', MARKS),
  'claimAccount: such a login and password': once(
    'claimAccount(token: "none", login: $text, password: $text) { id }',
    MARKS,
  ),
  'changeLogin: such a login': once(`changeLogin(login: $text, current: "${PASSWORD}")`, MARKS),
  'importRoster: 1,000 new people': () => {
    const rows = times(ROSTER_ROWS, (index) => `Newcomer ${index},newcomer${index}@example.org`);
    return {
      ...mutating(`importRoster(file: "${btoa(`name,email\n${rows.join('\n')}`)}") { problems { row } }`),
      answer: /"problems":\[\]/,
    };
  },
  'createPersonalLinks: for all of them, and revokePersonalLinks': ({ others }) =>
    mutating(`createPersonalLinks { token login } revokePersonalLinks(userId: "${others.at(-30)!.id}")`),
  'createBot and setBotChannels with 100 channels, renameBot, createBotToken, revokeBotToken and setBotActive': ({
    emptyChannelIds,
  }) => {
    const [id, tokenId, ids] = [uuidv7(), uuidv7(), JSON.stringify(emptyChannelIds.slice(0, 100))];
    return mutating(`createBot(id: "${id}", name: "Bot", channelIds: ${ids}) { id }
      setBotChannels(id: "${id}", remove: ${ids}, add: ${JSON.stringify(emptyChannelIds.slice(100, 200))}) { id }
      renameBot(id: "${id}", name: "Robot") { id } createBotToken(botId: "${id}", id: "${tokenId}", name: "Token")
      revokeBotToken(botId: "${id}", id: "${tokenId}") setBotActive(id: "${id}", active: false) { id }`);
  },
  'createIncomingWebhook, 20 of the largest posts to it, and revokeIncomingWebhook': async (scene) => {
    const create = `createIncomingWebhook(channelId: "${scene.channels.scratch}", name: "Monitor") { id url }`;
    const { id, url } = await apiOf(scene).call(`mutation { ${create} }`);
    const body = JSON.stringify({
      attachments: times(100, () => ({ color: 'good', text: '*a* <!here> :x: '.repeat(75) })),
    });
    const rest = async () => {
      const posts = await Promise.all(
        times(20, () => apiOf(scene).request(new URL(url).pathname, { method: 'POST', body })),
      );
      if (!posts.some(({ ok }) => ok)) throw new Error('No post was taken.');
    };
    return { ...mutating(`${create} revokeIncomingWebhook(id: "${id}-other")`), rest };
  },
  'createOutgoingWebhook, pauseOutgoingWebhook, resumeOutgoingWebhook and deleteOutgoingWebhook': ({
    channels,
    pushOrigin,
  }) => {
    const id = `id: "${uuidv7()}"`;
    return mutating(`createOutgoingWebhook(${id}, channelId: "${channels.busy}", url: "${pushOrigin}") { id }
      pauseOutgoingWebhook(${id}) resumeOutgoingWebhook(${id}) deleteOutgoingWebhook(${id})`);
  },
  'logins: of 3,000 people': repeating('query', () => 'logins { userId login }'),
  'setUp, login, claimLink, bots, incomingWebhooks, outgoingWebhooks and imports': () => ({
    bodies: [
      bodyOf(
        `query($text: String!) { setUp { defaultChannelIds hasImported hasInvited } login claimLink(token: $text) { name }
          bots { channelIds } incomingWebhooks { name } outgoingWebhooks { waiting } imports { state } }`,
        { text: MARKS },
      ),
    ],
  }),
  'previewImport and startImport: 50,000 messages of one day, then stopImport and discardImport': async (scene) => {
    const api = apiOf(scene);
    const id = await api.upload(await zipOf(slackExport(textsOf(IMPORTED).map((text, index) => post(index, text)))));
    const start = `mutation { startImport(id: "${id}") { id } }`;
    const end = `mutation { stopImport(id: "${id}") { id } discardImport(id: "${id}") }`;
    const rest = async () => {
      await importEnds(scene, id, 'READY');
      await api.call(start);
      await importEnds(scene, id, 'DONE');
      await api.call(end);
      return [start, end];
    };
    return { ...mutating(`previewImport(id: "${id}", kind: SLACK) { id }`), rest };
  },
  'mergeAccount: the author of 312,000 messages, some the longest, some with 2,000 reactions': (scene) => {
    const merge = `mergeAccount(userId: "${scene.author.id}", intoId: "${scene.actor.id}")`;
    const rest = async () => {
      while (!(await apiOf(scene).call(`mutation { ${merge} }`)));
    };
    return { ...mutating(merge), rest };
  },
};
