import { setImmediate } from 'node:timers/promises';
import { inChunks } from '../../db/chunks';
import type { ChatFile } from './chat-file';
import { entriesOf, type Entry } from './entries';
import { PostReader } from './posts';

export type ReadEntry = Entry & { post: ReturnType<PostReader['read']> };

// Others get their turn at the process between runs.
const RUN_LENGTH = 200;

/** Everything in a chat, in the order of the file. */
export async function* readChat({ text, mediaNamed }: ChatFile): AsyncIterable<ReadEntry[]> {
  const posts = new PostReader((name) => mediaNamed(name) !== undefined);
  for await (const entries of entriesOf(text.chunks()))
    for (const run of inChunks(entries, RUN_LENGTH)) {
      yield run.map((entry) => ({ ...entry, post: posts.read(entry.text) }));
      await setImmediate();
    }
}
