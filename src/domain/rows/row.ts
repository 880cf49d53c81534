import * as z from 'zod/mini';
import { presenceSchema } from '../actions/action';
import { versionVectorSchema } from '../merging/version-vector';
import { attachmentSchema } from '../messages/files';

const common = {
  id: z.string(),
  /** Where this state of the row stands in its workspace's feed. */
  seq: z.number(),
  /** The operation that last changed the row. */
  operationId: z.optional(z.string()),
};

const rowSchemas = [
  z.object({ kind: z.literal('workspace'), ...common, maxFileBytes: z.number(), pushKey: z.string() }),
  z.object({
    kind: z.literal('person'),
    ...common,
    name: z.string(),
    role: z.string(),
    active: z.boolean(),
    /** The picture's address. */
    picture: z.nullable(z.string()),
    presence: z.nullable(presenceSchema),
    lastSeenAt: z.nullable(z.number()),
  }),
  // Seen only by its owner, whose id it has.
  z.object({
    kind: z.literal('preferences'),
    ...common,
    presence: presenceSchema,
    settings: z.record(z.string(), z.object({ value: z.unknown(), version: versionVectorSchema })),
  }),
  z.object({
    kind: z.literal('channel'),
    ...common,
    name: z.string(),
    private: z.boolean(),
    general: z.boolean(),
    topic: z.string(),
    archived: z.boolean(),
    createdBy: z.nullable(z.string()),
    /** Set for a direct conversation, which has no name. */
    participants: z.nullable(z.array(z.string())),
  }),
  // The reader's own place in the channel with this id.
  z.object({
    kind: z.literal('membership'),
    ...common,
    active: z.boolean(),
    generation: z.number(),
    muted: z.boolean(),
    readPosition: z.number(),
    deliveredPosition: z.number(),
  }),
  // What a channel's members see of each other. The id is `channelId:userId`.
  z.object({
    kind: z.literal('member'),
    ...common,
    channelId: z.string(),
    userId: z.string(),
    active: z.boolean(),
    readPosition: z.nullable(z.number()),
  }),
  z.object({
    kind: z.literal('message'),
    ...common,
    channelId: z.string(),
    position: z.number(),
    authorId: z.string(),
    text: z.string(),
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
] as const;

export const rowSchema = z.discriminatedUnion('kind', rowSchemas);
const knownKinds = new Set<unknown>(rowSchemas.flatMap((schema) => schema.shape.kind.def.values));

/** Skips kinds that a newer server has added, so that an older app keeps working. A list is a packed message. */
export const knownRowsSchema = z.pipe(
  z.custom<{ kind?: unknown }[]>(
    (rows) => Array.isArray(rows) && rows.every((row) => typeof row === 'object' && row !== null),
  ),
  z.transform((rows): unknown[] => rows.filter((row) => Array.isArray(row) || knownKinds.has(row.kind))),
);

export const rowsSchema = z.pipe(knownRowsSchema, z.array(rowSchema));

export type Row = z.infer<typeof rowSchema>;
export type RowKind = Row['kind'];
export type RowOf<Kind extends RowKind> = Extract<Row, { kind: Kind }>;
export type MessageRow = RowOf<'message'>;
