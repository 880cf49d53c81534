import { isProfileKey } from '@/domain/actions/profile';
import { requireSession } from '../../http/context';
import { readUser, settingsOf, storedSettingsOf } from '../../people/people';
import type { Resolvers } from './schema.generated';

type Tree = Record<string, unknown>;

/** Keys come from users, so the branches have no prototype for one to reach. */
function nest(flat: [key: string, value: unknown][]): Tree {
  const root = Object.create(null) as Tree;
  const branches = new Set<unknown>();
  for (const [key, value] of flat) {
    const path = key.split('.');
    const leaf = path.pop() ?? key;
    let branch = root;
    for (const name of path) {
      if (!branches.has(branch[name])) branches.add((branch[name] = Object.create(null) as Tree));
      branch = branch[name] as Tree;
    }
    branch[leaf] = value;
  }
  return root;
}

export const settingResolvers: Resolvers = {
  Query: {
    settings: async (_, __, context) => {
      const user = await readUser(context.services.db, requireSession(context).userId);
      const stored = Object.entries(storedSettingsOf(user)).map(([key, { value }]): [string, unknown] => [key, value]);
      const settings = settingsOf(user);
      // Scripts know two clocks, and the server cannot tell which of them a device's locale has.
      if (settings['chat.timestampFormat'] === 'auto') settings['chat.timestampFormat'] = '12h';
      return nest([...stored.filter(([key]) => !isProfileKey(key)), ...Object.entries(settings)]);
    },
  },
};
