import type { Database } from '../../db/tables';
import { messageIdsOf, sourceKeyOf } from '../../import-keys/ids';

export interface Workspace {
  db: Database;
  workspaceId: string;
}

interface EarlierChat {
  key: string;
  channelId: string;
}

// Between two exports, a few messages may have been edited or deleted.
const LEAST_SHARE = 0.8;
// Fewer messages than these may have been sent to two groups at once.
const TELLING_RUN = 10;

async function isSameChat({ db, workspaceId }: Workspace, earlier: EarlierChat, opening: string[]): Promise<boolean> {
  const ids = opening.map(messageIdsOf('whatsapp', earlier.key));
  const messages = db.selectFrom('messages').select('id').where('workspace_id', '=', workspaceId);
  const found = await messages.where('id', 'in', ids).execute();
  if (found.length === 0) return false;
  const imported = messages.where('channel_id', '=', earlier.channelId).where('imported', '=', 1).limit(1);
  const indexOfEnd = async (direction: 'asc' | 'desc'): Promise<number> => {
    const end = await imported.orderBy('position', direction).executeTakeFirst();
    return ids.findIndex((id) => end?.id.startsWith(id));
  };
  // Where the earlier export ends within this opening, it can hold no more than the messages up to there.
  const expected = (await indexOfEnd('desc')) + 1 || ids.length;
  return found.length >= LEAST_SHARE * expected && (found.length >= TELLING_RUN || (await indexOfEnd('asc')) >= 0);
}

/**
 * The imported chat that holds the messages with which an export opens. Nothing in the file alone can tell: groups
 * are renamed, two may begin with the same greeting, and WhatsApp leaves out the oldest messages of a long chat.
 */
export async function findEarlierChat(workspace: Workspace, opening: string[]): Promise<EarlierChat | undefined> {
  const prefix = sourceKeyOf('whatsapp', '');
  const rows = await workspace.db
    .selectFrom('import_channels')
    .select(['source_key', 'channel_id'])
    .where('workspace_id', '=', workspace.workspaceId)
    .where('source_key', 'like', `${prefix}%`)
    .orderBy('source_key')
    .execute();
  for (const row of rows) {
    const earlier = { key: row.source_key.slice(prefix.length), channelId: row.channel_id };
    if (await isSameChat(workspace, earlier, opening)) return earlier;
  }
  return undefined;
}
