import * as z from 'zod/mini';

/** Most urgent first. Leaving comes late, so that what was written before it still gets in. */
export const lanesByPriority = [
  'access',
  'messages',
  'edits',
  'reactions',
  'settings',
  'management',
  'leaving',
  'marks',
  'presence',
] as const;

/**
 * How a new action combines with those that already wait about its subject.
 * - `none`: it is added behind them.
 * - `latest`: it replaces those that the server cannot have yet.
 * - `furthest`: only the one with the highest `position` stays. A repeat is harmless, so the server keeps no record.
 * - `membership`: a join cancels a leave that has not been sent.
 * - `deletion`: it discards them, and is not sent at all if one of them created the subject.
 * - `revision`: it changes a versioned value, which another device may have changed too. It can end in a conflict.
 */
export type Folding = 'none' | 'latest' | 'furthest' | 'membership' | 'deletion' | 'revision';

/** All that the outbox and the server's batches have to know about one kind of action. */
export interface Rules<Action> {
  /** With its channel, if it has one, this names a queue that keeps its order. */
  lane: (typeof lanesByPriority)[number];
  /** What it is about. */
  subject: (action: Action) => string;
  folding: Folding;
  /** The subjects that must exist first. It depends on any waiting action that creates one of them. */
  needs: (action: Action) => string[];
  /** Its `text` is a person's writing: shown in the outbox, rescued if refused, and erased with its message. */
  carriesText: Action extends { text: string } ? boolean : false;
  /** If not, it is sent without being counted, listed or logged, and dropped if the server refuses it. */
  countsAsWaiting: boolean;

  /** Tells apart actions about one subject that do not fold into each other. */
  variant?: (action: Action) => string;
  /** The field of a `revision` that holds the new value. */
  valueField?: string;
  /** It goes before all other work, and so does whatever it has to wait for. */
  isUrgent?: (action: Action) => boolean;
  createsSubject?: true;
  /** A message shows as waiting or failed when this action is. */
  setsMessageStatus?: true;
  /** Once its message is deleted, a refusal leaves nothing to retry. */
  endsWithMessage?: true;
  /** Its author's devices receive no row for it, so its answer is all there is to wait for. */
  hasNoEcho?: true;
  /** The server refuses it in an archived channel. */
  needsOpenChannel?: true;
  /** What it does to the person's writing in its channel. Work on either side of it keeps to that side. */
  access?: (action: Action) => 'closes' | 'reopens';
  /** The channel names that it takes and frees. One that takes a name goes after one that frees it. */
  channelNames?: (action: Action) => { takes: string; frees?: string | null };
  /** Throws for what is no longer allowed. The schema cannot, since it also reads what earlier releases stored. */
  checkNew?: (action: Action) => void;
}

type SchemaOf<Kind extends string, Fields> = z.ZodMiniObject<{ kind: z.ZodMiniLiteral<Kind> } & Fields, z.core.$strip>;

type Descriptor<Kind, Fields, Own extends Folding, Action> = Rules<Action> & {
  kind: Kind;
  fields: Fields;
  /** A rule across fields, which stored entries have to pass too. */
  refine?: [isValid: (action: Action) => boolean, error: { message: string; path: string[] }];
  folding: Own;
} & (NoInfer<Own> extends 'revision' ? { valueField: keyof Action } : unknown);

export function describeAction<Kind extends string, Fields extends z.core.$ZodShape, Own extends Folding>(
  descriptor: Descriptor<Kind, Fields, Own, NoInfer<z.output<SchemaOf<Kind, Fields>>>>,
): typeof descriptor & { schema: SchemaOf<Kind, Fields> } {
  const { kind, fields, refine } = descriptor;
  const schema: SchemaOf<Kind, Fields> = z.object({ kind: z.literal(kind), ...fields });
  return { ...descriptor, schema: refine ? schema.check(z.refine(...refine)) : schema };
}
