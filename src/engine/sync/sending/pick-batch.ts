import { laneOf, priorityOf, rulesOf } from '@/domain/actions/action';
import { plainSendOf } from '@/domain/protocol/packed-batch';
import { countBytes } from '@/domain/text/clean';
import { remainingWait } from '../../base/wait';
import { findSendable, type Entry } from '../../outbox/entry';
import { findPredecessors } from './precedence';

/** A lane rises one priority for every so many batches that had no room for it. */
const BATCHES_PER_RAISE = 2;
const ENVELOPE_BYTES = 140;

export interface BatchSize {
  bytes: number;
  operations: number;
}

export interface PickedBatch {
  entries: Entry[];
  bytes: number;
  /** Lanes that were ready and got nothing in. */
  passedOver: string[];
  /** Whether ready entries were left for lack of room. */
  full: boolean;
  /** The time until a waiting lane is due, if one is. */
  nextDueIn: number | null;
}

interface Lane {
  name: string;
  entries: Entry[];
  /** Its channel has an urgent entry. */
  isUrgent: boolean;
  priority: number;
  taken: number;
}

function sizeOf({ action, dependsOn, patientUntil }: Entry): number {
  const packed = plainSendOf({ action, dependsOn, patient: patientUntil !== undefined });
  return ENVELOPE_BYTES + 40 * dependsOn.length + countBytes(JSON.stringify(packed ? packed.text : action));
}

function channelOf({ action }: Entry): string | null {
  return 'channelId' in action ? action.channelId : null;
}

function byTurn(first: Lane, second: Lane): number {
  return (
    Number(second.isUrgent) - Number(first.isUrgent) || first.priority - second.priority || first.taken - second.taken
  );
}

function groupIntoLanes(sendable: Entry[], timesPassedOver: ReadonlyMap<string, number>): Lane[] {
  const lanes = new Map<string, Lane>();
  const urgentChannels = new Set(sendable.filter(({ action }) => rulesOf(action).isUrgent?.(action)).map(channelOf));
  for (const entry of sendable) {
    // One that keeps failing or awaits its target has a lane of its own, so that later ones can pass.
    const name = entry.state === 'waiting' ? laneOf(entry.action) : entry.id;
    const raise = Math.floor((timesPassedOver.get(name) ?? 0) / BATCHES_PER_RAISE);
    const lane = lanes.get(name) ?? {
      name,
      entries: [],
      isUrgent: urgentChannels.has(channelOf(entry)),
      priority: priorityOf(entry.action) - raise,
      taken: 0,
    };
    lanes.set(name, lane);
    lane.entries.push(entry);
  }
  return [...lanes.values()];
}

/**
 * Chooses the next batch from entries given in order. Each lane starts at its oldest unanswered entry,
 * lanes of one priority take turns, and nothing passes what it depends on. The first always fits.
 */
export function pickBatch(
  entries: Entry[],
  options: { now: number; size: BatchSize; timesPassedOver: ReadonlyMap<string, number> },
): PickedBatch {
  const pick: PickedBatch = { entries: [], bytes: 0, passedOver: [], full: false, nextDueIn: null };
  const outstanding = new Set(entries.filter(({ state }) => state !== 'accepted').map(({ id }) => id));
  const sendable = findSendable(entries);
  const predecessors = findPredecessors(sendable);

  const dueLanes = groupIntoLanes(sendable, options.timesPassedOver).filter((lane) => {
    const wait = lane.entries.reduce((longest, entry) => Math.max(longest, remainingWait(entry, options.now)), 0);
    if (wait > 0) pick.nextDueIn = Math.min(pick.nextDueIn ?? wait, wait);
    return wait === 0;
  });
  const readyHead = (lane: Lane): Entry | undefined => {
    const head = lane.entries[lane.taken];
    if (!head || head.dependsOn.some((id) => outstanding.has(id))) return undefined;
    return predecessors.get(head)?.some(({ id }) => outstanding.has(id)) ? undefined : head;
  };

  for (;;) {
    const ready = dueLanes.filter(readyHead);
    const [lane] = ready.sort(byTurn);
    const entry = lane && readyHead(lane);
    if (!entry) return pick;

    const bytes = pick.bytes + sizeOf(entry);
    if (pick.entries.length > 0 && (bytes > options.size.bytes || pick.entries.length >= options.size.operations)) {
      return { ...pick, full: true, passedOver: ready.filter(({ taken }) => taken === 0).map(({ name }) => name) };
    }
    pick.entries.push(entry);
    pick.bytes = bytes;
    outstanding.delete(entry.id);
    lane.taken++;
  }
}
