import { expect } from '@playwright/test';
import { Api } from '../../../test/support/api';
import { LONGEST_TEXT } from './crowded-workspace';
import { bodyOf, type Load, type Loads, type Scene } from './load';
import { repeating } from './requests';

const apiOf = ({ server, actor }: Scene) =>
  Object.assign(new Api(server.url), { cookie: `waypost_session=${actor.token}` });

const pathField = (channelId: string, format: string, days = '') =>
  `exportPath(channelId: "${channelId}", format: "${format}", timeZone: "Europe/Oslo" ${days})`;

function downloading(channel: 'busy' | 'long' | 'threaded', format: string) {
  return (scene: Scene): Load => {
    const query = `{ ${pathField(scene.channels[channel], format)} }`;
    const rest = async () => {
      const response = await apiOf(scene).request(await apiOf(scene).call(query));
      expect(response.status).toBe(200);
      await response.body!.pipeTo(new WritableStream());
    };
    return { bodies: [bodyOf(query)], rest };
  };
}

export const record: Loads = {
  'wordings: of a message with 30 of the longest': async (scene) => {
    const api = apiOf(scene);
    await api.call('mutation { setKeepsRecord(on: true) }');
    const id = await api.send(scene.channels.long, 'Sample');
    for (let edit = 0; edit < 30; edit++) await api.edit(id, `${LONGEST_TEXT.slice(4)}${edit}`);
    return repeating('query', () => `wordings(messageId: "${id}") { text }`)(scene);
  },
  'setKeepsRecord: on and off': repeating('mutation', (_, index) => `setKeepsRecord(on: ${index % 2 === 0})`),
  'exportableChannels: in vain': repeating('query', () => 'exportableChannels(search: "nowhere") { name }'),
  'exportPath: no day of 300,000 messages': ({ channels }) => ({
    bodies: [bodyOf(`{ ${pathField(channels.busy, 'html', 'to: "1980-01-01"')} }`)],
    answer: /refusal.exportEmpty/,
  }),
  'export: a transcript of 300,000 messages': downloading('busy', 'html'),
  'export: a ZIP of 300,000 messages': downloading('busy', 'jsonl'),
  'export: a transcript of the longest texts': downloading('long', 'html'),
  'export: a transcript of a thread of 10,000 replies': downloading('threaded', 'html'),
};
