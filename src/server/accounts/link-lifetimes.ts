import { sql } from 'kysely';
import { DAY } from '@/domain/primitives/time';
import type { Database } from '../db/tables';
import { LINK_LIFETIME } from './links';
import { PERSONAL_LINK_LIFETIME } from './personal-links';

/** Gives each invitation and link that was dated after `latest` its own lifetime, counted from `now`. */
export async function shortenLinkLifetimes(db: Database, now: number, latest: number): Promise<void> {
  const span = sql<number>`cast(days as bigint) * ${sql.lit(DAY)}`;
  await db
    .updateTable('invites')
    .set({ expires_at: sql`${span} + ${now}` })
    .where('expires_at', '>', sql<number>`${span} + ${latest}`)
    .execute();
  for (const [operator, lifetime] of [
    ['=', PERSONAL_LINK_LIFETIME],
    ['!=', LINK_LIFETIME],
  ] as const) {
    await db
      .updateTable('account_links')
      .set({ expires_at: now + lifetime })
      .where('purpose', operator, 'claim')
      .where('expires_at', '>', latest + lifetime)
      .execute();
  }
}
