import * as z from 'zod/mini';
import { versionVectorSchema } from '../merging/version-vector';
import { contentSchema } from '../messages/content';
import { announcedFileSchema, attachmentSchema } from '../messages/files';
import { mentionedSchema } from '../messages/mentioned';
import { orderStateSchema } from '../messages/orders';
import { reactionChangeSchema } from '../messages/reactions';
import { threadSummarySchema } from '../messages/threads';
import { tickSchema } from '../messages/ticks';
import { channelRulesSchema } from '../workspace/channel-rules';
import { presenceSchema } from '../workspace/presence';
import { channelRetentionSchema, retentionRuleSchema } from '../workspace/retention';

/**
 * Who receives a row: everyone but guests, who get copies of some, the one person it belongs to, or a channel's members.
 * The id of a channel's row is the channel's id, or begins with that and a colon. Only a message's id does not.
 */
export type Scope = 'workspace' | 'person' | 'channel';

export interface RowRules<Fields> {
  /** A channel's row that the whole workspace receives all the same. */
  isPublic?: (row: Fields) => boolean;
  /** A row that only says that something is over. The server forgets it in time, as it does a removal. */
  hasEnded?: (row: Fields) => boolean;
  /** The time after which both sides drop the row, each by itself and with no removal. */
  lapsesAt?: (row: Fields) => number | null;
  /** A change to a part of a message. Devices merge it into the message, and snapshots leave it out. */
  changesMessage?: true;
}

const common = {
  id: z.string(),
  /** Where this state of the row stands in its workspace's feed. */
  seq: z.number(),
  /** The operation that last changed the row. */
  operationId: z.optional(z.string()),
};

/** Names a message. A device keeps each message that such a row names, whatever history it sheds. */
const pointer = { channelId: z.string(), messageId: z.string(), position: z.number() };
/** For a change to a part of a message. A device may hold a reply only in its thread's pages, which go by these. */
const partOfMessage = { ...pointer, threadId: z.optional(z.string()), replyNumber: z.optional(z.number()) };
const placeSchema = z.object({ messageId: z.string(), position: z.number() });

const lapsing = { lapsesAt: (row: { lapsesAt: number | null }) => row.lapsesAt };

type RowSchema<Shape extends z.core.$ZodShape> = z.ZodMiniObject<typeof common & Shape, z.core.$strip>;

function rowKind<Own extends Scope, Shape extends z.core.$ZodShape>(
  scope: Own,
  shape: Shape,
  rules: RowRules<z.output<RowSchema<Shape>>> = {},
): { scope: Own; schema: RowSchema<Shape> } & typeof rules {
  return { scope, schema: z.object({ ...common, ...shape }), ...rules };
}

/** Every kind of row. The server's snapshots and audiences, and a device's index and purge, all go by this table. */
export const rowKinds = {
  workspace: rowKind('workspace', {
    maxFileBytes: z.number(),
    pushKey: z.string(),
    /** The public key that parcels are sealed to. */
    parcelKey: z.optional(z.string()),
    name: z.optional(z.string()),
    /** The picture's address. */
    picture: z.optional(z.string()),
    /** An admin has put the new owner's checklist away. */
    isSetUp: z.optional(z.boolean()),
    /** It has had more people than `limits.crowd`, so presence comes only for those whom a tab shows. */
    large: z.optional(z.boolean()),
    /** Everyone has to have a second factor before their next sign-in completes. */
    requiresSecondFactor: z.optional(z.boolean()),
    /** Earlier wordings and deleted messages are kept. */
    keepsRecord: z.optional(z.boolean()),
    retention: z.optional(retentionRuleSchema),
  }),
  person: rowKind('workspace', {
    name: z.string(),
    role: z.string(),
    active: z.boolean(),
    /** The picture's address. */
    picture: z.nullable(z.string()),
    presence: z.nullable(presenceSchema),
    lastSeenAt: z.nullable(z.number()),
    /** A program's account. It is marked wherever it shows, and is not listed among colleagues. */
    bot: z.optional(z.boolean()),
    /** An import or a roster made the account, and its person has yet to use their link. */
    unclaimed: z.optional(z.boolean()),
    /** When a guest's access ends. Other guests are not told. */
    guestUntil: z.optional(z.number()),
    // Each of these is there only if the person has given it, and lets others see it.
    job: z.optional(z.string()),
    site: z.optional(z.string()),
    phone: z.optional(z.string()),
    timeZone: z.optional(z.string()),
  }),
  /** Its id is its owner's. */
  preferences: rowKind('person', {
    presence: presenceSchema,
    settings: z.record(z.string(), z.object({ value: z.unknown(), version: versionVectorSchema })),
  }),
  /** The reader's own membership of the channel with this id. */
  membership: rowKind('person', {
    active: z.boolean(),
    generation: z.number(),
    muted: z.boolean(),
    /** With `muted`, not even a mention alerts. */
    silent: z.optional(z.boolean()),
    favourite: z.optional(z.boolean()),
    readPosition: z.number(),
    deliveredPosition: z.number(),
    /** In a crowded channel, how far someone else has read the person's own messages. */
    seenPosition: z.optional(z.number()),
    /** It has ended because a merge of two accounts moved its direct conversation into the one with this id. */
    movedTo: z.optional(z.string()),
  }),
  /** What the read mark of the channel with this id does not say. */
  attention: rowKind('person', {
    markedUnread: z.nullable(placeSchema),
    /** The positions of mentions beyond the read mark that one of the person's devices has shown. */
    seenMentions: z.array(z.number()),
    /** The person's own messages with reactions that they have yet to see, and when the latest came. */
    reacted: z.array(z.extend(placeSchema, { at: z.number() })),
  }),
  /** A thread that the person follows. It points to the root, and its id is a `messageRowId`. */
  follow: rowKind('person', {
    ...pointer,
    /** The number of the last reply read. */
    readNumber: z.number(),
    /** Other people's replies beyond that, without the deleted ones. */
    unreadCount: z.number(),
    lastUnread: z.nullable(z.extend(placeSchema, { number: z.number() })),
    /** The first few of them that mention the person, and that the channel does not show. */
    mentions: z.array(z.extend(placeSchema, { number: z.number() })),
  }),
  /** Its id is a `messageRowId`, as is a pin's. */
  saved: rowKind('person', { ...pointer, savedAt: z.number() }),
  pin: rowKind('channel', {
    ...pointer,
    pinnedBy: z.string(),
    pinnedAt: z.number(),
    /** A revision whose files are on their way. It takes the pin once they have come. */
    nextRevision: z.optional(placeSchema),
  }),
  /** Who has a pinned message's files on a device. It goes to whoever pinned it, and its id ends in the holder's. */
  holder: rowKind('person', { channelId: z.string(), messageId: z.string(), userId: z.string(), since: z.number() }),
  /** An order or an urgent message, as one of those asked has it. Its id is a `messageRowId`. */
  order: rowKind(
    'person',
    {
      ...pointer,
      threadId: z.optional(z.string()),
      needsAcknowledgement: z.boolean(),
      urgent: z.boolean(),
      wording: z.number(),
      state: orderStateSchema,
      acknowledgedAt: z.nullable(z.number()),
      /** When this wording arrived, or was last repeated or reminded of. */
      askedAt: z.number(),
      /** Null while it is outstanding. */
      lapsesAt: z.nullable(z.number()),
    },
    lapsing,
  ),
  /** Who was asked to acknowledge an order's current wording. It goes to the author and to admins. */
  rollCall: rowKind(
    'person',
    { ...pointer, wording: z.number(), userIds: z.array(z.string()), lapsesAt: z.number() },
    lapsing,
  ),
  /** One person's line in that. Its id ends in theirs. Without one for the current wording, they are not reached. */
  answer: rowKind(
    'person',
    {
      channelId: z.string(),
      messageId: z.string(),
      userId: z.string(),
      wording: z.number(),
      state: orderStateSchema,
      /** When that state came about, and when the server heard of it. */
      at: z.number(),
      arrivedAt: z.number(),
      /** They have left the channel, and so the roll call, whose list is too long to send again for that. */
      left: z.optional(z.boolean()),
      lapsesAt: z.number(),
    },
    lapsing,
  ),
  /** Its id ends in the item's key, and its `seq` is the tick's. */
  tick: rowKind(
    'channel',
    { ...partOfMessage, item: z.string(), ...z.omit(tickSchema, { seq: true }).shape },
    { changesMessage: true },
  ),
  /** Stands for a message of which only reactions have changed. It has that message's `seq`, and a `messageRowId`. */
  reactions: rowKind('channel', { ...partOfMessage, changes: z.array(reactionChangeSchema) }, { changesMessage: true }),
  channel: rowKind(
    'channel',
    {
      name: z.string(),
      private: z.boolean(),
      general: z.boolean(),
      topic: z.string(),
      archived: z.boolean(),
      createdBy: z.nullable(z.string()),
      /** Set for a direct conversation, which has no name. */
      participants: z.nullable(z.array(z.string())),
      rules: z.optional(channelRulesSchema),
      retention: z.optional(channelRetentionSchema),
      /** Its members' read marks come only on request, so those in their `member` rows may be behind. */
      crowded: z.optional(z.boolean()),
    },
    { isPublic: (channel) => !channel.private },
  ),
  /** What a channel's members see of each other. */
  member: rowKind(
    'channel',
    { channelId: z.string(), userId: z.string(), active: z.boolean(), readPosition: z.nullable(z.number()) },
    { hasEnded: (member) => !member.active },
  ),
  message: rowKind('channel', {
    channelId: z.string(),
    position: z.number(),
    authorId: z.string(),
    text: z.string(),
    content: z.optional(contentSchema),
    /** What it quotes. A reply in a thread that quotes nothing has its root here, for older apps. */
    replyTo: z.nullable(z.object({ id: z.string(), position: z.number() })),
    // A reply has its root's id, and its own number in that thread.
    threadId: z.optional(z.string()),
    replyNumber: z.optional(z.number()),
    alsoInChannel: z.optional(z.boolean()),
    /** Only a root has this, from its first reply on. */
    thread: z.optional(threadSummarySchema),
    mentions: z.optional(z.array(mentionedSchema)),
    reactions: z.array(z.object({ emoji: z.string(), userIds: z.array(z.string()) })),
    attachments: z.array(attachmentSchema),
    announced: z.optional(z.array(announcedFileSchema)),
    needsAcknowledgement: z.optional(z.boolean()),
    urgent: z.optional(z.boolean()),
    /** Set with either of those. It counts from 1, and rises with each edit. */
    wording: z.optional(z.number()),
    /** When its author or an admin last reminded those outstanding. */
    remindedAt: z.optional(z.number()),
    ticks: z.optional(z.record(z.string(), tickSchema)),
    /** Set once a revision has taken its document's pin. The document's id is that of its first message, revision 1. */
    revision: z.optional(z.object({ documentId: z.string(), number: z.number() })),
    /** The message of the next revision, once that has taken this one's pin. */
    replacedBy: z.optional(placeSchema),
    /** It was written in another chat. It is never unread, and nobody is said to have received or read it. */
    imported: z.optional(z.boolean()),
    preview: z.nullable(z.object({ url: z.string(), title: z.string(), description: z.string() })),
    writtenAt: z.number(),
    arrivedAt: z.number(),
    edited: z.boolean(),
    deleted: z.boolean(),
    version: versionVectorSchema,
  }),
};

/** Takes the place of the row of kind `of` with this id. A message is removed by `deleted`, which keeps its position. */
export const removalSchema = z.object({ ...common, of: z.string() });
