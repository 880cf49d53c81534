import * as z from 'zod/mini';
import { phraseSchema } from '../language/phrase';
import { rowsSchema } from '../rows/parse-rows';
import { presenceSchema } from '../workspace/presence';
import { headSchema } from './operations';

// The forms in which the server sends rows. The first screen imports only types from here, so it builds none of them.

export const rowSetSchema = z.object({ head: headSchema, rows: rowsSchema });
export type RowSet = z.infer<typeof rowSetSchema>;

/** Every change the reader may see after `previous`, up to and including `cursor`. */
export const feedPageSchema = z.object({
  head: headSchema,
  previous: z.number(),
  cursor: z.number(),
  rows: rowsSchema,
});
export type FeedPage = z.infer<typeof feedPageSchema>;

const channelSnapshotSchema = z.object({
  channelId: z.string(),
  generation: z.number(),
  unreadPositions: z.array(z.number()),
  /** Those of them that mention the reader. */
  mentionPositions: z.array(z.number()),
  rows: rowsSchema,
});
export type ChannelSnapshot = z.infer<typeof channelSnapshotSchema>;

export const channelSnapshotsSchema = z.object({ head: headSchema, channels: z.array(channelSnapshotSchema) });
export type ChannelSnapshots = z.infer<typeof channelSnapshotsSchema>;

const personStateSchema = z.object({
  userId: z.string(),
  connected: z.boolean(),
  presence: z.nullable(presenceSchema),
  lastSeenAt: z.nullable(z.number()),
});
export type PersonState = z.infer<typeof personStateSchema>;

export const liveEventSchema = z.object({
  feed: z.nullish(feedPageSchema),
  typing: z.nullish(z.object({ channelId: z.string(), userId: z.string() })),
  connections: z.nullish(z.array(z.object({ userId: z.string(), connected: z.boolean() }))),
  /** Replaces `connections` in a large workspace. The first is empty, and later ones have those who are watched. */
  people: z.nullish(z.array(personStateSchema)),
});
export type LiveEvent = z.infer<typeof liveEventSchema>;

/** What a push carries. An older worker must be able to show every one, so fields are only ever added. */
export const noticeSchema = z.object({
  accountId: z.string(),
  channelId: z.string(),
  messageId: z.string(),
  /** Set for a reply that only its thread shows. */
  threadId: z.optional(z.string()),
  /** Set for an order or an urgent message. A later `askedAt` alerts again. */
  order: z.optional(
    z.object({ wording: z.number(), needsAcknowledgement: z.boolean(), urgent: z.boolean(), askedAt: z.number() }),
  ),
  /** The body is all that the order says, so it can be acknowledged from the notification (G12). */
  isWhole: z.optional(z.boolean()),
  title: z.string(),
  body: z.string(),
  /** Set where the title or the body is a sentence of ours. A push has that in English too. */
  titlePhrase: z.optional(phraseSchema),
  bodyPhrase: z.optional(phraseSchema),
  silent: z.boolean(),
  /** What the device needs to judge the notice by its own state. The first release did not send it. */
  message: z.optional(
    z.object({
      position: z.number(),
      seq: z.number(),
      arrivedAt: z.number(),
      isMention: z.boolean(),
      isDirect: z.boolean(),
      replyNumber: z.optional(z.number()),
    }),
  ),
  /** The message itself, if it fits in a push. */
  rows: rowsSchema,
});
export type MessageNotice = z.infer<typeof noticeSchema>;
