import { phrase, type Phrase } from '@/domain/language/phrase';
import type { AnnouncedFile } from '@/domain/messages/files';
import { cleanText, trimMessage } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { inChunks } from '../db/chunks';
import { isOneOf } from '../db/dialects';
import { splitText } from '../messages/split-text';
import { fileTagOf, messageIdsOf, partIdOf } from '../import-keys/ids';
import type { Run } from './run';
import type { SourceChannel, SourceFile, SourceMessage } from './source';

// One batch is one commit, which holds up the workspace, and on SQLite the server.
const BATCH = { entries: 400, characters: 200_000 };

export interface TaggedFile {
  tag: string;
  /** The part that it belongs to. */
  messageId: string;
  authorKey: string;
  source: SourceFile;
}

/** As much of an export's message as one of ours holds. */
export interface Part {
  id: string;
  text: string;
  files: TaggedFile[];
}

export interface Entry {
  source: SourceMessage;
  id: string;
  rootId?: string;
  parts: Part[];
}

export interface Batch {
  /** How many of the export's entries it accounts for. */
  size: number;
  authorKeys: string[];
  fresh: Entry[];
  /** Files that an earlier import could only name. This one brings them, or reports them again. */
  lacking: TaggedFile[];
  skips: Phrase[];
}

/** Files begin beside the end of the text. */
function partsOf(id: string, { text, authorKey, files = [] }: SourceMessage): Part[] {
  const texts = splitText(trimMessage(cleanText(text)));
  const distinct = [...new Map(files.map((file) => [file.key, file])).values()];
  const groups = [...texts.slice(1).map((): SourceFile[] => []), ...inChunks(distinct, limits.filesPerMessage)];
  return Array.from({ length: Math.max(texts.length, groups.length) }, (_, index) => {
    const messageId = partIdOf(id, index);
    const tagged = groups[index]?.map((source) => ({ tag: fileTagOf(id, source.key), messageId, authorKey, source }));
    return { id: messageId, text: texts[index] ?? '', files: tagged ?? [] };
  }).filter((part) => part.text !== '' || part.files.length > 0);
}

function lackingFilesOf({ files }: Part, announced: string | null | undefined): TaggedFile[] {
  const named = announced ? (JSON.parse(announced) as AnnouncedFile[]) : [];
  return files.filter(({ tag }) => named.some(({ id }) => id === tag));
}

/** Keeps as fresh only what the workspace has not got. A message that was deleted here is still there, and stays deleted. */
async function sift({ services: { db }, workspaceId }: Run, batch: Batch): Promise<Batch> {
  const ids = batch.fresh.flatMap(({ parts }) => parts.map(({ id }) => id));
  const found = await db
    .selectFrom('messages')
    .select(['id', 'announced'])
    .where('workspace_id', '=', workspaceId)
    .where(isOneOf(db, 'id', ids))
    .execute();
  const stored = new Map(found.map(({ id, announced }) => [id, announced]));
  const known = batch.fresh.filter(({ id }) => stored.has(id));
  return {
    size: batch.size,
    authorKeys: batch.fresh.map(({ source }) => source.authorKey),
    fresh: batch.fresh.filter(({ id }) => !stored.has(id)),
    lacking: known.flatMap(({ parts }) => parts.flatMap((part) => lackingFilesOf(part, stored.get(part.id)))),
    skips: [...batch.skips, ...known.map(() => phrase('importSkip.already'))],
  };
}

/** Remembers enough keys to catch an entry that an export repeats, without growing with the channel. */
function repeatSpotter(): (key: string) => boolean {
  let [older, recent] = [new Set<string>(), new Set<string>()];
  return (key) => {
    if (older.has(key) || recent.has(key)) return true;
    if (recent.add(key).size > 50 * BATCH.entries) [older, recent] = [recent, new Set()];
    return false;
  };
}

/** Reads a channel in pieces that each fit a commit, and lets others be heard in between. */
export async function* readBatches(run: Run, channel: SourceChannel): AsyncGenerator<Batch> {
  const [idOf, isRepeat] = [messageIdsOf(run.source.kind, channel.key), repeatSpotter()];
  const newBatch = (): Batch => ({ size: 0, authorKeys: [], fresh: [], lacking: [], skips: [] });
  let [batch, characters] = [newBatch(), 0];
  const add = (source: SourceMessage): void => {
    const id = idOf(source.key);
    const parts = partsOf(id, source);
    const rootId = source.threadKey && source.threadKey !== source.key ? idOf(source.threadKey) : undefined;
    if (parts.length === 0) batch.skips.push(phrase('importSkip.empty'));
    else batch.fresh.push({ source, id, rootId, parts });
    characters += source.text.length;
  };
  for await (const entries of channel.read()) {
    run.signal.throwIfAborted();
    for (const entry of entries) {
      if ('skipped' in entry) batch.skips.push(entry.skipped);
      else if (isRepeat(entry.key)) batch.skips.push(phrase('importSkip.repeated'));
      else add(entry);
      if (++batch.size < BATCH.entries && characters < BATCH.characters) continue;
      await run.services.background.pause();
      run.signal.throwIfAborted();
      yield await sift(run, batch);
      [batch, characters] = [newBatch(), 0];
    }
  }
  if (batch.size > 0) yield await sift(run, batch);
}

export function filesOfBatch({ fresh, lacking }: Batch): TaggedFile[] {
  return [...fresh.flatMap(({ parts }) => parts.flatMap(({ files }) => files)), ...lacking];
}
