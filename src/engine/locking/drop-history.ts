import { wrap } from 'idb';
import { keysStartingWith } from '../store/keys';
import type { DatabasePort } from '../store/ports';

const HISTORY = ['rows', 'channels', 'pages', 'pageUse', 'sent', 'heldFiles', 'receipts'];

/**
 * For a locked account that was signed out from elsewhere, so without its key. As in `forgetWorkspace`, the vault
 * keeps only what its person wrote and has not sent (G9). Its next sync begins with a snapshot.
 */
export async function dropHistory({ factory, name }: Pick<DatabasePort, 'factory' | 'name'>): Promise<void> {
  // A migration may need the key, so the vault is opened at the version that it has. One that is gone stays gone.
  const request = factory.open(name);
  request.onupgradeneeded = (): void => request.transaction?.abort();
  const database = await wrap(request).catch((error: unknown) => {
    if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
  });
  if (!database) return;
  try {
    const transaction = database.transaction([...database.objectStoreNames], 'readwrite', { durability: 'strict' });
    const [meta, pieces] = [transaction.objectStore('meta'), transaction.objectStore('pieces')];
    const drop = async (): Promise<unknown> => {
      const fileIds = (await transaction.objectStore('heldFiles').getAllKeys()) as string[];
      const revision = ((await meta.get('revision')) as number | undefined) ?? 0;
      return Promise.all([
        ...fileIds.map((id) => pieces.delete(keysStartingWith(`${id}:`))),
        ...HISTORY.map((store) => transaction.objectStore(store).clear()),
        meta.delete('sync'),
        meta.put(revision + 1, 'revision'),
      ]);
    };
    await Promise.all([drop(), transaction.done]);
  } finally {
    database.close();
  }
}
