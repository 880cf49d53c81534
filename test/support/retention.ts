import { DAY } from '@/domain/primitives/time';
import type { Database } from '@/server/db/tables';
import type { Api } from './api';

const INPUT = ['$channelId: ID, $days: Int, $hold: Boolean!', 'channelId: $channelId, days: $days, hold: $hold'];

export function setRetention(owner: Api, rule: object) {
  return owner.call(`mutation(${INPUT[0]}) { setRetention(${INPUT[1]}) }`, { hold: false, ...rule });
}

export function previewRetention(owner: Api, rule: object) {
  return owner.call(
    `query(${INPUT[0]}) { retentionPreview(${INPUT[1]}) { messages files bytes record { messages wordings files bytes } } }`,
    {
      hold: false,
      ...rule,
    },
  );
}

/** Makes every message so far that many days older, as only the server knows. */
export async function ageMessages(db: Database, days: number) {
  await db
    .updateTable('messages')
    .set((message) => ({ arrived_at: message('arrived_at', '-', days * DAY) }))
    .execute();
}
