import { loginOf } from '../accounts/logins';
import type { Database } from '../db/tables';
import { isUnclaimed } from '../people/people';

/** It names no column that the database of an earlier release lacks. */
export async function* people(db: Database, workspaceId: string): AsyncIterable<object> {
  const users = db
    .selectFrom('users')
    .leftJoin('pictures', 'pictures.user_id', 'users.id')
    .selectAll('users')
    .select('data_url as picture')
    .where('users.workspace_id', '=', workspaceId)
    .orderBy('id');
  for await (const user of users.stream()) {
    if (user.kind === 'merged') continue;
    const { id, name, role, picture } = user;
    const logins = user.email.includes('@')
      ? { email: user.email }
      : { email: null, login: loginOf(user) ?? undefined };
    const flags = { bot: user.kind === 'bot' || undefined, unclaimed: isUnclaimed(user) || undefined };
    yield { id, name, ...logins, role, active: user.active === 1, picture, ...flags };
  }
}
