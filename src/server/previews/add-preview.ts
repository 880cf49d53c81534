import { addressesIn } from '@/domain/markup/words';
import { readUser, settingsOf } from '../accounts/people';
import type { MessageRecord } from '../db/tables';
import { findMessage } from '../messages/queries';
import { updateMessage } from '../messages/store-message';
import type { Services } from '../services';
import type { Commit } from '../sync/commit';
import { commitTo } from '../sync/committer';
import { fetchPage } from './fetch-page';
import { readPreview } from './read-preview';

/** Links inside code are examples, and links to our own messages are previewed from each device's data. */
export function previewableLink(text: string): string | undefined {
  if (!text.includes('://')) return undefined;
  return addressesIn(text).find(
    (link) => /^https?:\S{1,2000}$/.test(link) && !/\/(chat|join|reset|enter)\/[\w-]{20}/.test(link),
  );
}

async function addPreview(
  services: Services,
  { workspace_id: workspaceId, id, author_id }: MessageRecord,
  url: string,
): Promise<void> {
  const { previewNetwork, rateLimits, db } = services;
  if (
    !previewNetwork ||
    !settingsOf(await readUser(db, author_id))['chat.linkPreviews'] ||
    !(await rateLimits.mayFetchPreview(author_id))
  )
    return;
  const page = await fetchPage(url, previewNetwork);
  const preview = page && readPreview(page);
  if (!preview) return;

  await commitTo(services, workspaceId, async (commit) => {
    // It may have been edited or deleted while the page was on its way.
    const message = await findMessage(commit.db, workspaceId, id);
    if (message && previewableLink(message.text) === url)
      await updateMessage(commit, message, { preview: JSON.stringify({ url, ...preview }) });
  });
}

/** Fetches after the commit, so that no message waits for another site. */
export function previewAfterwards(commit: Commit, message: MessageRecord): void {
  const url = previewableLink(message.text);
  if (url) commit.afterwards.add((services) => addPreview(services, message, url));
}
