import { phrase } from '@/domain/language/phrase';
import { CodedError, misuse } from '@/domain/validation/errors';
import { hashToken, newToken } from '../accounts/tokens';
import { audit } from '../audit/write-entry';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { Viewer } from '../sync/feed/viewer';
import { NEVER, type BotListing } from './queries';

const MAX_API_TOKENS = 50;

/** For a person's own tokens too. */
export async function requireRoomForToken(db: Database, userId: string): Promise<void> {
  const tokens = await db
    .selectFrom('sessions')
    .select('id')
    .where((session) => session.and({ user_id: userId, kind: 'token', revoked: 0 }))
    .execute();
  if (tokens.length < MAX_API_TOKENS) return;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyTokens', { most: MAX_API_TOKENS }), 'name');
}

export async function createBotToken(
  commit: Commit,
  admin: Viewer,
  bot: BotListing,
  { id, name }: { id: string; name: string },
): Promise<string> {
  const { db, workspaceId } = commit;
  if (!bot.active) throw new CodedError('FORBIDDEN', phrase('refusal.personDeactivated', { name: bot.name }));
  // The token would open that channel to the admin.
  if (bot.seesMore) throw new CodedError('FORBIDDEN', 'refusal.botSeesMore');
  // Only its hash is kept, so a token whose answer was lost is replaced.
  const { numDeletedRows: replaced } = await db
    .deleteFrom('sessions')
    .where((session) => session.and({ id, user_id: bot.id, used_at: NEVER, revoked: 0 }))
    .executeTakeFirstOrThrow();
  await requireRoomForToken(db, bot.id);
  const token = newToken();
  const holder = { workspace_id: workspaceId, user_id: bot.id };
  const stored = await db
    .insertInto('sessions')
    .values({ id, name, ...holder, kind: 'token', token_hash: hashToken(token), used_at: NEVER, revoked: 0 })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!stored) throw new CodedError('BAD_USER_INPUT', misuse('Another token has this id.'), 'id');
  if (!replaced) await audit(commit, { kind: 'tokenCreated', actorId: admin.userId, personId: bot.id, tokenId: id });
  return token;
}
