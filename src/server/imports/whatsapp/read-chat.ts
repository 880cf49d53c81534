import { setImmediate } from 'node:timers/promises';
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
    for (let start = 0; start < entries.length; start += RUN_LENGTH) {
      yield entries.slice(start, start + RUN_LENGTH).map((entry) => ({ ...entry, post: posts.read(entry.text) }));
      await setImmediate();
    }
}
