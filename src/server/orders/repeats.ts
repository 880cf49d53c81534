import { REMINDER_PAUSE } from '@/domain/messages/orders';
import { SECOND } from '@/domain/primitives/time';
import { ignoreOutage } from '../db/outage';
import { messageEvents } from '../messages/events';
import { findMessage } from '../messages/queries';
import { askAgain } from '../roll-calls/asking';
import { findCurrentWording } from '../roll-calls/queries';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';

const WATCH_INTERVAL = 15 * SECOND;

/** Whether it is due is decided again inside the commit, so that only one of several processes repeats it. */
async function repeatIfDue(commit: Commit, messageId: string): Promise<void> {
  const message = await findMessage(commit.db, commit.workspaceId, messageId);
  const wording = message && (await findCurrentWording(commit.db, message));
  if (!message || !wording?.repeats_left || wording.asked_at > commit.now - REMINDER_PAUSE) return;
  await askAgain(commit, wording, wording.repeats_left - 1);
  commit.emit(messageEvents, { type: 'asked', message });
}

/** Repeats each urgent message that has waited for a pause to those who have not answered it. */
export async function repeatUrgent({ db, committer, now }: CoreServices): Promise<void> {
  const due = await db
    .selectFrom('wordings')
    .select(['workspace_id', 'message_id'])
    .where((wording) => wording('repeats_left', '>', wording.lit(0)))
    .where('asked_at', '<=', now() - REMINDER_PAUSE)
    .execute();
  for (const { workspace_id, message_id } of due)
    await committer.commit(workspace_id, (commit) => repeatIfDue(commit, message_id));
}

export function scheduleRepeats(services: CoreServices): void {
  services.background.everyUnlessRunning(WATCH_INTERVAL, () => repeatUrgent(services).catch(ignoreOutage));
}
