import type { MessageRecord } from '../db/tables';
import { messageEvents } from '../messages/events';
import { previewableLink } from '../messages/previewable-link';
import { findMessage } from '../messages/queries';
import { updateMessage } from '../messages/store-message';
import { readUser, settingsOf } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { fetchPage } from './fetch-page';
import type { Network } from './guarded-request';
import { readPreview } from './read-preview';

async function addPreview(services: CoreServices, network: Network, linked: MessageRecord): Promise<void> {
  const { workspace_id: workspaceId, id, author_id, text } = linked;
  const url = previewableLink(text);
  if (!url || !settingsOf(await readUser(services.db, author_id))['chat.linkPreviews']) return;
  if (!(await services.rateLimits.mayFetchPreview(author_id))) return;
  const page = await fetchPage(url, network);
  const preview = page && readPreview(page);
  if (!preview) return;

  await services.committer.commit(workspaceId, async (commit) => {
    // It may have been edited or deleted while the page was on its way.
    const message = await findMessage(commit.db, workspaceId, id);
    if (message && previewableLink(message.text) === url)
      await updateMessage({ commit }, message, { preview: JSON.stringify({ url, ...preview }) });
  });
}

/** Fetches after the commit, so that no message waits for another site. */
export function startPreviews(services: CoreServices, network: Network): void {
  services.committer.on(messageEvents, (events) => {
    for (const { type, message } of events)
      if (type === 'linked') services.background.run(addPreview(services, network, message));
  });
}
