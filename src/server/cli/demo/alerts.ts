import { v7 as uuidv7 } from 'uuid';
import { DAY, HOUR, MINUTE } from '@/domain/primitives/time';
import { postMessages, prepareMessages } from '../../incoming-webhooks/post';
import { createWebhook } from '../../incoming-webhooks/webhooks';
import type { Stage } from './steps';

const field = (title: string, value: string): object => ({ title, value, short: true });

/** Sample data: how long ago, and what a monitor would post to Slack. */
// prettier-ignore
const alerts: [ago: number, attachment: object][] = [
  [4 * DAY + 5 * HOUR, { color: 'danger', title: 'Vaccine fridge is too warm', fields: [field('Site', 'North clinic'), field('Temperature', '9.4 °C')] }],
  [3 * DAY + 20 * HOUR, { color: 'good', title: 'Vaccine fridge is back in range', fields: [field('Site', 'North clinic'), field('Temperature', '4.8 °C')] }],
  [DAY + 2 * HOUR, { color: 'warning', title: 'Satellite link: 80% of this month’s data is used', text: 'At this rate it lasts *9 more days*.' }],
  [45 * MINUTE, { color: 'danger', title: 'Generator fuel is low', fields: [field('Site', 'South clinic'), field('Left', '14 hours')] }],
];

/** Gives a channel an incoming webhook, and what its bot has posted. Nobody is told the address. */
export async function postAlerts({ past, ids, now }: Stage, channelId: string): Promise<void> {
  let token = '';
  for (const [ago, attachment] of alerts)
    await past.commit(now - ago, async (commit) => {
      const { db, workspaceId } = commit;
      token ||= await createWebhook(
        commit,
        { userId: ids.nora, workspaceId },
        { id: uuidv7(), channelId, name: 'Sample monitor' },
      );
      await postMessages(commit, token, await prepareMessages(db, workspaceId, { attachments: [attachment] }));
    });
}
