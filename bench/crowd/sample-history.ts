import { readdirSync, readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { closingAfter, openDatabase } from '@/server/db/open';
import { insertRows } from '@/server/db/insert-rows';
import type { MessageRecord } from '@/server/db/tables';
import type { Installation } from '../server/installation';

const ROWS_PER_TRANSACTION = 20_000;
const RARE_MESSAGES = 20;

export const RARE_WORD = 'quaymaster';

let state = 1;
const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)]!;
/** By Zipf's law, from 0. */
const rank = (count: number) => Math.floor((count + 1) ** random()) - 1;

/** With repeats, so each is as likely as it is in the manual. The page on search has the words that must be absent. */
const WORDS = readdirSync('docs')
  .filter((name) => name.endsWith('.md') && !['search.md', 'performance.md'].includes(name))
  .flatMap((name) => readFileSync(`docs/${name}`, 'utf8').match(/[a-z]+[,.]?/gi) ?? []);

const NAMES = Array.from({ length: 100_000 }, () => pick(WORDS).slice(0, 3) + pick(WORDS).slice(-4));

/** Nine in ten are English, with names and numbers among the words. The others are made of 3,000 Chinese characters. */
function sampleText(): Pick<MessageRecord, 'text' | 'search_text'> {
  const length = 3 + Math.floor(random() * 24);
  if (random() < 0.1) {
    const text = String.fromCharCode(...Array.from({ length: 2 * length }, () => 0x4e00 + rank(3_000)));
    return { text, search_text: text };
  }
  const word = (kind = random()) =>
    kind < 0.94 ? pick(WORDS) : kind < 0.99 ? NAMES[rank(NAMES.length)] : Math.floor(random() * 1e6);
  return { text: Array.from({ length }, () => word()).join(' '), search_text: null };
}

/** Stores that many sample messages as an import would, a few seconds apart, in channels of very different sizes. */
export function fillHistory(installation: Installation, count: number): Promise<void> {
  const { workspaceId, people, databaseUrl } = installation;
  return closingAfter(openDatabase(installation), async (db) => {
    const channels = await db.selectFrom('channels').select(['id', 'last_position']).orderBy('name').execute();
    const start = Date.now() - count * 5_000;
    const messageAt = (index: number) => {
      const [channel, time] = [channels[rank(channels.length)]!, start + index * 5_000];
      const isRare = index % (count / RARE_MESSAGES) === 0;
      return {
        ...{ workspace_id: workspaceId, id: `00000000-0000-7000-8000-${1e11 + index}`, author_id: pick(people).id },
        ...{ channel_id: channel.id, position: ++channel.last_position, written_at: time, arrived_at: time },
        ...{ reactions: '[]', attachments: '[]', version: '{}', deleted: 0, seq: 0, imported: 1 },
        ...(isRare ? { text: `Ask the ${RARE_WORD}`, search_text: null } : sampleText()),
      } as MessageRecord;
    };
    for (let done = 0; done < count; done += ROWS_PER_TRANSACTION) {
      const length = Math.min(ROWS_PER_TRANSACTION, count - done);
      const messages = Array.from({ length }, (_, index) => messageAt(done + index));
      await db.transaction().execute(async (transaction) => {
        // Checking each row's references would take minutes.
        if (databaseUrl) await sql`set local session_replication_role = replica`.execute(transaction);
        await insertRows(transaction, 'messages', messages);
      });
    }
    await db.transaction().execute(async (transaction) => {
      for (const { id, last_position } of channels)
        await transaction.updateTable('channels').set({ last_position }).where('id', '=', id).execute();
    });
    // PostgreSQL does this by itself within a minute.
    if (databaseUrl) await sql`vacuum analyze`.execute(db);
  });
}
