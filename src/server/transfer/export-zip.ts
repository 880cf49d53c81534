import { Readable, type PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { sql } from 'kysely';
import { ZipFile } from 'yazl';
import { inChunks } from '../db/chunks';
import { toMessageRow } from '../sync/feed/message-row';
import { channels, describeWorkspace } from './export-channels';
import { describeMessage, peopleIn } from './export-message';
import { people } from './export-people';
import { deletedMessages, earlierWordings, rollCallsOnRecord } from './export-record';
import { inBuffers, isIn, selectedMessages, type Selection } from './export-selection';

/** Each may have a picture. */
const PEOPLE_PER_READ = 20;

interface Entry {
  name: string;
  bytes: AsyncIterable<Buffer>;
  compress: boolean;
}

function lines(name: string, objects: AsyncIterable<object> | object[]): Entry {
  async function* texts(): AsyncIterable<string> {
    for await (const object of objects) yield `${JSON.stringify(object)}\n`;
  }
  return { name, bytes: inBuffers(texts()), compress: true };
}

async function* messages(selection: Selection, fileIds: string[]): AsyncIterable<object> {
  for await (const message of selectedMessages(selection, sql`deleted = 0`)) {
    if (message.deleted) continue;
    const row = toMessageRow(message);
    for (const userId of peopleIn(row)) selection.notePerson?.(userId);
    yield describeMessage(row, fileIds);
  }
}

async function* rollCalls(selection: Selection): AsyncIterable<object> {
  for await (const order of selectedMessages(selection, sql`needs_acknowledgement = 1`))
    yield* rollCallsOnRecord(selection, order, false);
}

/** The channel's members, and whoever else the other files name. */
async function* namedPeople({ db, workspaceId, channel, pace }: Selection, named: Set<string>): AsyncIterable<object> {
  const members = db
    .selectFrom('memberships')
    .select('user_id')
    .where((row) => row.and({ workspace_id: workspaceId, channel_id: channel.id, active: 1 }));
  for (const { user_id } of await members.execute()) named.add(user_id);
  for (const ids of inChunks([...named].sort(), PEOPLE_PER_READ)) {
    await pace();
    // Read to the end first, which frees the connection.
    const found: object[] = [];
    for await (const person of people(db, workspaceId, ids)) found.push(person);
    yield* found;
  }
}

/** Each entry has to be read to its end before the next is asked for. */
async function* entries(wanted: Selection): AsyncIterable<Entry> {
  const { db, workspaceId, channel, exporter, days, store } = wanted;
  const named = new Set([exporter.id]);
  const fileIds: string[] = [];
  const selection: Selection = { ...wanted, notePerson: (userId) => named.add(userId) };
  yield lines('workspace.json', [await describeWorkspace(db, workspaceId)]);
  yield lines('channels.jsonl', channels(db, workspaceId, channel.id));
  yield lines('messages.jsonl', messages(selection, fileIds));
  yield lines('roll-calls.jsonl', rollCalls(selection));
  yield lines('earlier-wordings.jsonl', earlierWordings(selection, selectedMessages(selection, isIn('kept_wordings'))));
  yield lines(
    'deleted-messages.jsonl',
    deletedMessages(selection, selectedMessages(selection, isIn('kept_deletions')), fileIds),
  );
  yield lines('people.jsonl', namedPeople(selection, named));
  const lostFileIds: string[] = [];
  for (const id of new Set(fileIds)) {
    if ((await store.sizeOf(id)) === null) lostFileIds.push(id);
    else yield { name: `files/${id}`, bytes: store.read(id), compress: false };
  }
  const { from = null, to = null, timeZone } = days;
  const made = { exportedBy: exporter.id, exportedAt: new Date(wanted.now) };
  yield lines('export.json', [{ channelId: channel.id, from, to, timeZone, ...made, lostFileIds }]);
}

/** The files of `waypost export` for one channel. A failure breaks the stream, so that no part passes for the whole. */
export function zipOf(selection: Selection): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  let input: Readable | undefined;
  output.on('close', () => input?.destroy());
  zip.on('error', fail);

  async function fill(): Promise<void> {
    for await (const { name, bytes, compress } of entries(selection)) {
      if (output.destroyed) return;
      input = Readable.from(bytes, { objectMode: false });
      zip.addReadStream(input, name, { compress, mtime: new Date(selection.now) });
      await finished(input);
    }
    zip.end();
  }
  fill().catch(fail);
  return output;
}
