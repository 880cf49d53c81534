import { withReply, type ThreadSummary } from '@/domain/messages/threads';
import { CodedError } from '@/domain/validation/errors';
import type { MessageRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import { summaryOfThread } from '../sync/feed/message-row';
import { BYTES_PER_STEP } from '../sync/feed/read-in-steps';
import { reopenPageOf } from './emptied-pages';
import { tellFollowers, type GrownThread } from './followers';
import type { MentionResolver } from './mentions';
import { findMessages, measureMessages } from './queries';
import { storeSummary } from './thread-summary';

/** Numbers the replies among one run of new messages, and then updates each of their threads once. */
export class GrowingThreads {
  readonly #known = new Map<string, MessageRecord>();
  readonly #threads = new Map<string, GrownThread & { summary: ThreadSummary }>();

  constructor(private readonly commit: Commit) {}

  /** Reads the messages that the sends name as their threads. One that is a reply stands for its root. */
  async preload(ids: string[]): Promise<void> {
    await this.#read(ids);
    await this.#read([...this.#known.values()].flatMap(({ thread_id }) => thread_id ?? []));
  }

  /** Lets later messages of the run reply to this one. */
  add(message: MessageRecord): void {
    this.#known.set(message.id, message);
  }

  /** Makes a new message the next reply of that thread. */
  join(message: MessageRecord, threadId: string, alsoInChannel: boolean): void {
    const root = this.#known.get(this.#known.get(threadId)?.thread_id ?? threadId);
    if (root?.channel_id !== message.channel_id)
      throw new CodedError('NOT_FOUND', 'refusal.quoteElsewhere', 'threadId');
    const thread = this.#threads.get(root.id) ?? { root, replies: [], summary: summaryOfThread(root) };
    this.#threads.set(root.id, thread);
    thread.summary = withReply(thread.summary, message.author_id, message.arrived_at);
    thread.replies.push(message);
    message.thread_id = root.id;
    message.reply_number = thread.summary.lastNumber;
    message.also_in_channel = Number(alsoInChannel);
    // Older apps know no threads, and show this as a quote.
    message.reply_to_id ??= root.id;
    message.reply_to_position ??= root.position;
  }

  /** Call it once the messages are stored. */
  async save(resolver: MentionResolver): Promise<void> {
    const threads = [...this.#threads.values()];
    for (const { root, summary } of threads) await storeSummary({ commit: this.commit }, root, summary);
    for (const { root } of threads) await reopenPageOf(this.commit, root);
    await tellFollowers(this.commit, threads, resolver);
  }

  async #read(ids: string[]): Promise<void> {
    const { db, workspaceId } = this.commit;
    const distinct = [...new Set(ids)];
    // A root is written and published whole. The batch that this refuses goes one by one, within its time.
    if (distinct.length > 1 && (await measureMessages(db, workspaceId, distinct)) > BYTES_PER_STEP)
      throw new Error('Too long to answer together.');
    for (const message of (await findMessages(db, workspaceId, distinct)).values()) this.add(message);
  }
}
