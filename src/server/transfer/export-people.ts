import { loginOf } from '../accounts/logins';
import { isOneOf } from '../db/dialects';
import type { Database } from '../db/tables';
import { isUnclaimed } from '../people/people';

/** Everyone, or those with these ids. It names no column that the database of an earlier release lacks. */
export async function* people(db: Database, workspaceId: string, ids?: string[]): AsyncIterable<object> {
  const users = db
    .selectFrom('users')
    .leftJoin('pictures', 'pictures.user_id', 'users.id')
    .selectAll('users')
    .select('data_url as picture')
    .where('users.workspace_id', '=', workspaceId)
    .$if(ids !== undefined, (query) => query.where(isOneOf(db, 'users.id', ids ?? [])))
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
