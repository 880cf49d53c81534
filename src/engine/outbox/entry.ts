import * as z from 'zod/mini';
import { actionSchema, isMark, type Action, type ActionKind, type ActionOf } from '@/domain/actions/action';
import { conflictSchema } from '@/domain/protocol/operations';
import { idSchema } from '@/domain/validation/fields';
import { failureClasses } from '../failures';

/** `until` alone would strand an entry if the clock were set back, so the length is kept too. */
const waitSchema = z.object({ until: z.number(), length: z.number() });
export type Wait = z.infer<typeof waitSchema>;

export const entrySchema = z.object({
  order: z.int(),
  id: idSchema,
  writtenAt: z.number(),
  /** When a waiting message was last given another text. It keeps the time at which it was written. */
  rewrittenAt: z.optional(z.number()),
  action: actionSchema,
  subject: z.string(),
  dependsOn: z.array(z.string()),
  /**
   * waiting: to be sent. aside: keeps failing by itself, and lets later ones pass.
   * parked: quietly waits for what it aims at to be offered again, and lets later ones pass.
   * accepted: applied, but its change is not in the store yet. refused and conflict: the person decides.
   */
  state: z.enum(['waiting', 'aside', 'parked', 'accepted', 'refused', 'conflict']),
  /** Once true, the server may have it, so its action never changes again. */
  handedOver: z.boolean(),
  attempts: z.int(),
  /** Failures that can only have been this operation's own. */
  strikes: z.int(),
  inFlightSince: z.optional(z.number()),
  wait: z.optional(waitSchema),
  failure: z.optional(
    z.object({ class: z.enum(failureClasses), message: z.optional(z.string()), field: z.nullish(z.string()) }),
  ),
  acceptedAtSeq: z.optional(z.number()),
  conflict: z.optional(conflictSchema),
  /** Where the message that it replies to is found. */
  quotePosition: z.nullish(z.number()),
  /** It lets later ones pass until its files are on the server. */
  awaitsFiles: z.optional(z.boolean()),
  /** Set when the server has lost history. Until then, a missing target is waited for. */
  patientUntil: z.optional(z.number()),
  /** Its message has been deleted, so its text stays out of the sent log. */
  forgetText: z.optional(z.boolean()),
});

export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Kind extends ActionKind> = Entry & { action: ActionOf<Kind> };

export function isEntryOf<Kind extends ActionKind>(entry: Entry, ...kinds: Kind[]): entry is EntryOf<Kind> {
  return (kinds as ActionKind[]).includes(entry.action.kind);
}

export function byOrder(first: Entry, second: Entry): number {
  return first.order - second.order;
}

export function messageSubject(messageId: string): string {
  return `message:${messageId}`;
}

export function channelSubject(channelId: string): string {
  return `channel:${channelId}`;
}

export function settingSubject(key: string): string {
  return `setting:${key}`;
}

/** What an action is about. Entries fold into, and depend on, others with the same subject. */
export function subjectOf(action: Action): string {
  switch (action.kind) {
    case 'sendMessage':
    case 'editMessage':
    case 'deleteMessage':
    case 'react':
      return messageSubject(action.messageId);
    case 'createChannel':
    case 'joinChannel':
    case 'leaveChannel':
      return channelSubject(action.channelId);
    case 'markRead':
    case 'markDelivered':
    case 'renameChannel':
    case 'setTopic':
    case 'archiveChannel':
    case 'muteChannel':
      return `${action.kind}:${action.channelId}`;
    case 'setMember':
      return `${action.kind}:${action.channelId}:${action.userId}`;
    case 'setSetting':
      return settingSubject(action.key);
    case 'discardUploads':
    case 'setName':
    case 'setPicture':
    case 'setPresence':
    case 'withdraw':
      return action.kind;
  }
}

/** The server has not given its last word on it. */
export function isUnanswered(entry: Entry): boolean {
  return entry.state === 'waiting' || entry.state === 'aside' || entry.state === 'parked';
}

/** Marks, presence and tidying up are sent without being counted, listed or kept. */
export function isAmbient({ action }: Pick<Entry, 'action'>): boolean {
  return isMark(action) || action.kind === 'setPresence' || action.kind === 'discardUploads';
}

export function closesChannel(action: Action): action is ActionOf<'leaveChannel' | 'archiveChannel'> {
  return action.kind === 'leaveChannel' || (action.kind === 'archiveChannel' && action.archived);
}

export function waitFor(length: number, now: number): Wait {
  // Whole, or what remains of it could be rounded to more than its length.
  const whole = Math.ceil(length);
  return { until: now + whole, length: whole };
}

export function remainingWait({ wait }: { wait?: Wait }, now: number): number {
  const remaining = wait ? wait.until - now : 0;
  return wait && remaining > 0 && remaining <= wait.length ? remaining : 0;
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
  return state === 'aside' || state === 'refused' || state === 'conflict';
}

/** Entries that cannot go until the person deals with one they depend on. Takes them in order. */
export function findBlocked(entries: Entry[]): Set<string> {
  return findDependents(entries, needsItsAuthor);
}

/** Messages whose files are on their way, and whatever would close their channel before they are in. */
export function findAwaitingFiles(entries: Entry[]): Set<Entry> {
  const awaiting = new Set<Entry>();
  const channelIds = new Set<string>();
  for (const entry of entries) {
    const { action } = entry;
    const closesTooSoon = closesChannel(action) && isUnanswered(entry) && channelIds.has(action.channelId);
    if (entry.awaitsFiles || closesTooSoon) awaiting.add(entry);
    if (entry.awaitsFiles && entry.state === 'waiting' && 'channelId' in action) channelIds.add(action.channelId);
  }
  return awaiting;
}

/** Tells the entries that only need their turn: they wait for no person and no file. */
export function sendableAmong(entries: Entry[], awaitingFiles: ReadonlySet<Entry>): (entry: Entry) => boolean {
  const heldUp = findDependents(
    entries,
    (entry) => needsItsAuthor(entry) || awaitingFiles.has(entry) || entry.state === 'parked',
  );
  return (entry) => isUnanswered(entry) && !awaitingFiles.has(entry) && !heldUp.has(entry.id);
}

export function findSendable(entries: Entry[]): Entry[] {
  return entries.filter(sendableAmong(entries, findAwaitingFiles(entries)));
}
