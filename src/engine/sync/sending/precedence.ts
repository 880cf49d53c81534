import { accessChangeOf, priorityOf, rulesOf } from '@/domain/actions/action';
import { nameKeyOf } from '@/domain/workspace/names';
import type { Entry } from '../../outbox/entry';

/**
 * The earlier entries that one must let go first whatever the priorities, or the server would refuse or rename something.
 * Takes the entries that can be sent, in order: unlike a dependency, one that has failed holds nothing up.
 */
export function findPredecessors(sendable: Entry[]): Map<Entry, Entry[]> {
  const predecessors = new Map<Entry, Entry[]>();
  const lastByPriority = new Map<string, Map<number, Entry>>();
  const reopenings = new Map<string, Entry>();
  const freedNames = new Map<string, Entry>();

  for (const entry of sendable) {
    const { action, state } = entry;
    if (state !== 'waiting' || !('channelId' in action)) continue;
    const [access, names] = [accessChangeOf(action), rulesOf(action).channelNames?.(action)];
    const priority = priorityOf(action);
    const lanes = lastByPriority.get(action.channelId) ?? new Map<number, Entry>();
    const freeing = names && freedNames.get(nameKeyOf(names.takes));
    const earlier = [reopenings.get(action.channelId), freeing].filter((other) => other !== undefined);
    if (access === 'closes') for (const [other, last] of lanes) if (other < priority) earlier.push(last);
    if (earlier.length > 0) predecessors.set(entry, earlier);

    lastByPriority.set(action.channelId, lanes.set(priority, entry));
    if (access === 'reopens') reopenings.set(action.channelId, entry);
    if (names?.frees) freedNames.set(nameKeyOf(names.frees), entry);
  }
  return predecessors;
}
