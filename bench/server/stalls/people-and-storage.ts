import { bodyOf, type Loads, type Scene } from './load';
import { MARKS, once, repeating } from './requests';

const otherOf = ({ others }: Scene, index: number) => `userId: "${others[300 + index]!.id}"`;

export const peopleAndStorage: Loads = {
  'lastSyncs: of 2,000 people': repeating('query', () => 'lastSyncs { userId at }'),
  'channelFigures: of 5,000 channels': repeating('query', () => 'channelFigures { channels { name members } }'),
  'storage and devicesOf': repeating('query', (scene, index) =>
    index % 2 ? 'storage { people { bytes } }' : `devicesOf(${otherOf(scene, index)}) { id }`,
  ),
  'setLogin, signOutDevice and setQuota': repeating(
    'mutation',
    (scene, index) =>
      [
        `setLogin(${otherOf(scene, index)}, login: "changed-${index}@example.org")`,
        `signOutDevice(${otherOf(scene, index)}, id: "none")`,
        `setQuota(of: PERSON, ${otherOf(scene, index)}, bytes: 1e12)`,
      ][index % 3]!,
  ),
  'setLogin: 880 kB of combining marks': once('setLogin(userId: "none", login: $text)', MARKS),
  'managePeople: 100 made admins, and members again': ({ others }) => ({
    bodies: [
      bodyOf(
        `mutation($ids: [ID!]!) { up: managePeople(userIds: $ids, action: SET_ROLE, role: "admin") { userId }
          down: managePeople(userIds: $ids, action: SET_ROLE, role: "member") { userId } }`,
        { ids: others.slice(300, 400).map(({ id }) => id) },
      ),
    ],
    answer: /"up":\[\],"down":\[\]/,
  }),
};
