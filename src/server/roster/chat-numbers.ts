import { groupBy } from '@/domain/primitives/group-by';
import type { Database } from '../db/tables';
import { sourceKeyOf } from '../import-keys/ids';
import { readSettledPeople } from '../import-keys/settled-people';
import type { Entry } from './entries';

const PREFIX = sourceKeyOf('whatsapp', 'phone:');

// Fewer digits than these could end the numbers of two colleagues.
const TELLING_DIGITS = 8;

function endOf(number: string): string {
  return number.slice(-TELLING_DIGITS);
}

function numbersOf({ logins }: Entry): string[] {
  return [...new Set(logins.filter(({ kind }) => kind === 'phone').map(({ text }) => text))];
}

/** WhatsApp gives the country's code, and a roster often leaves it out. */
function isSame(listed: string, digits: string): boolean {
  return listed.startsWith('+') ? listed === `+${digits}` : digits.endsWith(listed.replace(/^0/, ''));
}

/** For each entry whose number wrote in an imported chat, the id of that author's account. */
export async function findChatAuthors(
  db: Database,
  workspaceId: string,
  entries: Entry[],
): Promise<Map<Entry, string>> {
  const numbered = [...(await readSettledPeople(db, workspaceId))]
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, userId]) => ({ digits: key.slice(PREFIX.length), userId }));
  const byEnd = groupBy(numbered, ({ digits }) => endOf(digits));
  const pairs = entries.flatMap((entry) => {
    const [only, second] = new Set(
      numbersOf(entry).flatMap(
        (listed) => byEnd.get(endOf(listed))?.filter(({ digits }) => isSame(listed, digits)) ?? [],
      ),
    );
    return only && !second ? [{ entry, author: only }] : [];
  });
  // A number that several rows share is their site's.
  const rivals = groupBy(pairs, ({ author }) => author);
  return new Map(
    pairs.filter(({ author }) => rivals.get(author)?.length === 1).map(({ entry, author }) => [entry, author.userId]),
  );
}
