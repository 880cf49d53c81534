import * as z from 'zod/mini';
import { accessChangeOf, actionSchema, rulesOf, type ActionKind, type ActionOf } from '@/domain/actions/action';
import { phraseFields } from '@/domain/language/phrase';
import { conflictSchema, type SentOperation } from '@/domain/protocol/operations';
import { idSchema } from '@/domain/validation/fields';
import { failureClasses } from '../base/failures';

// Stored entries have these two states under shorter names.
/** An entry that keeps failing by itself is tried only now and then, and lets later ones pass. */
export const KEEPS_FAILING = 'aside';
/** After a restore, an entry waits for its target message to be offered again, and lets later ones pass. */
export const AWAITS_TARGET = 'parked';

export const entrySchema = z.object({
  order: z.int(),
  id: idSchema,
  writtenAt: z.number(),
  /** When a waiting message was last given another text. It keeps the time at which it was written. */
  rewrittenAt: z.optional(z.number()),
  action: actionSchema,
  subject: z.string(),
  dependsOn: z.array(z.string()),
  /** waiting: to be sent. accepted: applied, but its change is not in the store yet. refused, conflict: the person decides. */
  state: z.enum(['waiting', KEEPS_FAILING, AWAITS_TARGET, 'accepted', 'refused', 'conflict']),
  /** Once true, the server may have it, so its action never changes again. */
  handedOver: z.boolean(),
  /** When it last went into a parcel that is carried by hand, until that is answered. */
  parcelledAt: z.optional(z.number()),
  attempts: z.int(),
  /** Failures that can only have been this operation's own. */
  strikes: z.int(),
  inFlightSince: z.optional(z.number()),
  wait: z.optional(z.object({ until: z.number(), length: z.number() })),
  /** The message is the English, for a phrase that this release does not know, and from before there were phrases. */
  failure: z.optional(
    z.object({
      class: z.enum(failureClasses),
      message: z.optional(z.string()),
      field: z.nullish(z.string()),
      ...phraseFields,
    }),
  ),
  acceptedAtSeq: z.optional(z.number()),
  conflict: z.optional(conflictSchema),
  /** Where the message that it replies to is found. */
  quotePosition: z.nullish(z.number()),
  /** A delivery whose upload has not finished. Earlier releases set it on the send itself. */
  awaitsFiles: z.optional(z.boolean()),
  /** Set when the server has lost history: until this time it waits for a missing target, and is not refused for that. */
  patientUntil: z.optional(z.number()),
  /** The server had applied it before it lost history. */
  wasApplied: z.optional(z.boolean()),
  /** Its message has been deleted, so its text stays out of the sent log. */
  forgetText: z.optional(z.boolean()),
  /** For a deletion, the announced files that it has stopped. */
  stoppedFileIds: z.optional(z.array(z.string())),
});

export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Kind extends ActionKind> = Entry & { action: ActionOf<Kind> };

export function isEntryOf<Kind extends ActionKind>(entry: Entry, ...kinds: Kind[]): entry is EntryOf<Kind> {
  return (kinds as ActionKind[]).includes(entry.action.kind);
}

export type Delivery = EntryOf<'deliverPreview' | 'deliverFile'>;

export function isDelivery(entry: Entry): entry is Delivery {
  return isEntryOf(entry, 'deliverPreview', 'deliverFile');
}

export function uploadIdOf({ action }: { action: ActionOf<'deliverPreview' | 'deliverFile'> }): string {
  return action.kind === 'deliverPreview' ? action.previewId : action.fileId;
}

export function byOrder(first: Entry, second: Entry): number {
  return first.order - second.order;
}

/** The server has not given its last word on it. */
export function isUnanswered(entry: Entry): boolean {
  return entry.state === 'waiting' || entry.state === KEEPS_FAILING || entry.state === AWAITS_TARGET;
}

/** The entry as it is sent. */
export function operationOf({ id, writtenAt, dependsOn, action, patientUntil = 0 }: Entry, now: number): SentOperation {
  return { id, writtenAt, dependsOn, action, ...(patientUntil > now && { patient: true }) };
}

export function countsAsWaiting({ action }: Entry): boolean {
  return rulesOf(action).countsAsWaiting;
}

function findDependents(entries: Entry[], holdsUp: (entry: Entry) => boolean): Set<string> {
  const stuck = new Set<string>();
  const dependents = new Set<string>();
  for (const entry of entries) {
    if (isUnanswered(entry) && stuck.size > 0 && entry.dependsOn.some((id) => stuck.has(id))) dependents.add(entry.id);
    if (dependents.has(entry.id) || holdsUp(entry)) stuck.add(entry.id);
  }
  return dependents;
}

function needsItsAuthor({ state }: Entry): boolean {
  return state === KEEPS_FAILING || state === 'refused' || state === 'conflict';
}

/** Entries that cannot go until the person deals with one they depend on. Takes them in order. */
export function findBlocked(entries: Entry[]): Set<string> {
  return findDependents(entries, needsItsAuthor);
}

/**
 * Deliveries whose uploads are under way, and whatever would close a channel before its files are in.
 * That waits for the server's answer, which may be that a file has to be uploaded again.
 */
export function findAwaitingFiles(entries: Entry[]): Set<Entry> {
  const awaiting = new Set(entries.filter(({ awaitsFiles }) => awaitsFiles));
  const deliveries = entries.filter(isDelivery).filter(({ state }) => state === 'waiting');
  if (deliveries.length === 0) return awaiting;
  const blocked = findBlocked(entries);
  for (const entry of entries) {
    const { action, order, handedOver } = entry;
    if (accessChangeOf(action) !== 'closes' || !('channelId' in action) || !isUnanswered(entry)) continue;
    const inChannel = deliveries.filter((each) => each.action.channelId === action.channelId && !blocked.has(each.id));
    // The deliveries of an earlier release's message are added behind everything that waits.
    if (inChannel.some((each) => each.order < order || (each.awaitsFiles && !handedOver))) awaiting.add(entry);
  }
  return awaiting;
}

/** Tells the entries that only need their turn: they wait for no person and no file. */
export function sendableAmong(entries: Entry[], awaitingFiles: ReadonlySet<Entry>): (entry: Entry) => boolean {
  const heldUp = findDependents(
    entries,
    (entry) => needsItsAuthor(entry) || awaitingFiles.has(entry) || entry.state === AWAITS_TARGET,
  );
  return (entry) => isUnanswered(entry) && !awaitingFiles.has(entry) && !heldUp.has(entry.id);
}

export function findSendable(entries: Entry[]): Entry[] {
  return entries.filter(sendableAmong(entries, findAwaitingFiles(entries)));
}
