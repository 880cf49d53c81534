import { sql } from 'kysely';
import { closingAfter, reachDatabase } from '@/server/db/open';
import type { ServerProcess } from '../../test/support/server-process';

/** Gives a message the reactions of people who cannot sign in. The feed is not told, so this comes before any device opens. */
export function setReactions({ dataDir }: ServerProcess, messageId: string, byEmoji: Record<string, string[]>) {
  const records = Object.entries(byEmoji).flatMap(([emoji, userIds]) => userIds.map((userId) => ({ emoji, userId })));
  return closingAfter(reachDatabase({ dataDir }), (db) =>
    sql`update messages set reactions = ${JSON.stringify(records)} where id = ${messageId}`.execute(db),
  );
}
