import * as z from 'zod/mini';

/** What a root says of its thread. */
export const threadSummarySchema = z.object({
  /** Without the deleted replies. */
  count: z.number(),
  /** The number of the newest reply, deleted or not. Replies are numbered from 1, without gaps. */
  lastNumber: z.number(),
  lastReplyAt: z.number(),
  /** The last few people who replied, the latest first. */
  userIds: z.array(z.string()),
  resolvedBy: z.nullable(z.string()),
});
export type ThreadSummary = z.infer<typeof threadSummarySchema>;

export const THREAD_FACES = 3;

export const noReplies: ThreadSummary = { count: 0, lastNumber: 0, lastReplyAt: 0, userIds: [], resolvedBy: null };

/** A new reply reopens a thread that was resolved. */
export function withReply(summary: ThreadSummary, authorId: string, at: number): ThreadSummary {
  return {
    count: summary.count + 1,
    lastNumber: summary.lastNumber + 1,
    lastReplyAt: at,
    userIds: [...new Set([authorId, ...summary.userIds])].slice(0, THREAD_FACES),
    resolvedBy: null,
  };
}

/** Whether the channel's own timeline shows it, and counts it as unread. */
export function showsInChannel({ threadId, alsoInChannel }: { threadId?: string; alsoInChannel?: boolean }): boolean {
  return threadId === undefined || alsoInChannel === true;
}
