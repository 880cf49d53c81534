import * as z from 'zod/mini';
import { versionVectorSchema } from '../merging/version-vector';
import { contentSchema } from '../messages/content';
import { attachmentSchema } from '../messages/files';
import { presenceSchema } from '../workspace/presence';

/**
 * Who receives a row: everyone, the one person it belongs to, or a channel's members.
 * The id of a channel's row is the channel's id, or begins with that and a colon. Only a message's id does not.
 */
export type Scope = 'workspace' | 'person' | 'channel';

export interface RowRules<Fields> {
  /** A channel's row that the whole workspace receives all the same. */
  isPublic?: (row: Fields) => boolean;
  /** A row that only says that something is over. The server forgets it in time, as it does a removal. */
  hasEnded?: (row: Fields) => boolean;
}

const common = {
  id: z.string(),
  /** Where this state of the row stands in its workspace's feed. */
  seq: z.number(),
  /** The operation that last changed the row. */
  operationId: z.optional(z.string()),
};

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
  workspace: rowKind('workspace', { maxFileBytes: z.number(), pushKey: z.string() }),
  person: rowKind('workspace', {
    name: z.string(),
    role: z.string(),
    active: z.boolean(),
    /** The picture's address. */
    picture: z.nullable(z.string()),
    presence: z.nullable(presenceSchema),
    lastSeenAt: z.nullable(z.number()),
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
    readPosition: z.number(),
    deliveredPosition: z.number(),
  }),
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
    replyTo: z.nullable(z.object({ id: z.string(), position: z.number() })),
    reactions: z.array(z.object({ emoji: z.string(), userIds: z.array(z.string()) })),
    attachments: z.array(attachmentSchema),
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
