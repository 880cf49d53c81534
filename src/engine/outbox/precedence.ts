import { priorityOf, type Action } from '@/domain/actions/action';
import { closesChannel, type Entry } from './entry';

function nameTakenBy(action: Action): string | undefined {
  if (action.kind === 'createChannel') return action.name;
  return action.kind === 'renameChannel' ? action.value : undefined;
}

/**
 * The earlier entries that one must let go first whatever the priorities, or the server would refuse or rename something.
 * Takes the entries that can be sent, in order: unlike a dependency, one that has failed holds nothing up.
 */
export function findPredecessors(sendable: Entry[]): Map<Entry, Entry[]> {
  const predecessors = new Map<Entry, Entry[]>();
  const lastByPriority = new Map<string, Map<number, Entry>>();
  const reopenings = new Map<string, Entry>();
  const freedNames = new Map<string | undefined, Entry>();

  for (const entry of sendable) {
    const { action, state } = entry;
    if (state !== 'waiting' || !('channelId' in action)) continue;
    const priority = priorityOf(action);
    const lanes = lastByPriority.get(action.channelId) ?? new Map<number, Entry>();
    const earlier = [reopenings.get(action.channelId), freedNames.get(nameTakenBy(action)?.toLowerCase())];
    if (closesChannel(action)) for (const [other, last] of lanes) if (other < priority) earlier.push(last);
    if (earlier.some(Boolean))
      predecessors.set(
        entry,
        earlier.filter((other) => other !== undefined),
      );

    lastByPriority.set(action.channelId, lanes.set(priority, entry));
    if (action.kind === 'archiveChannel' && !action.archived) reopenings.set(action.channelId, entry);
    if (action.kind === 'renameChannel' && action.base) freedNames.set(action.base.toLowerCase(), entry);
  }
  return predecessors;
}
