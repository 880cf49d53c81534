// Without the dev-mode plugin, which is also the only part that reports to RxDB's site.

import { createRxDatabase } from 'rxdb';
import { replicateRxCollection } from 'rxdb/plugins/replication';
import { getRxStorageDexie } from 'rxdb/plugins/storage-dexie';
import { BATCH_SIZE, pull, push } from './server-calls.js';

const schema = {
  version: 0,
  primaryKey: 'id',
  type: 'object',
  properties: {
    id: { type: 'string', maxLength: 36 },
    position: { type: 'integer' },
    channelId: { type: 'string' },
    authorId: { type: 'string' },
    text: { type: 'string' },
    writtenAt: { type: 'number' },
  },
};

let collection;

function replicate(direction) {
  const options = { collection, replicationIdentifier: 'messages', live: false, waitForLeadership: false };
  return replicateRxCollection({ ...options, ...direction }).awaitInitialReplication();
}

export async function open(durability) {
  const storage = getRxStorageDexie({ chromeTransactionDurability: durability });
  const database = await createRxDatabase({ name: 'chat', storage });
  collection = (await database.addCollections({ messages: { schema } })).messages;
}

export async function queue(message) {
  await collection.insert(message);
}

export async function holdBack(messages) {
  await collection.bulkInsert(messages);
}

export function drain() {
  const handler = (rows) => push(rows.map((row) => row.newDocumentState));
  return replicate({ push: { batchSize: BATCH_SIZE, handler } });
}

export function catchUp() {
  const handler = async (checkpoint = { after: 0 }) => {
    const documents = await pull(checkpoint.after);
    return { documents, checkpoint: { after: checkpoint.after + documents.length } };
  };
  return replicate({ pull: { batchSize: BATCH_SIZE, handler } });
}
