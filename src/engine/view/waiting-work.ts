import { appendedItem } from '../base/same-items';
import { isEntryOf, type Entry, type EntryOf } from '../outbox/entry';
import { outboxViewOf, outboxViewWith, type OutboxView } from './outbox-view';
import { overlayOf, overlayWith, type Overlay } from './overlay';

/** All that the view makes of the outbox. */
export interface WaitingWork {
  entries: Entry[];
  overlay: Overlay;
  outbox: OutboxView;
}

/** A message that only needs its turn, and that no other entry has to do with. */
function standsAlone(entry: Entry, others: Entry[]): entry is EntryOf<'sendMessage'> {
  return (
    isEntryOf(entry, 'sendMessage') &&
    entry.state === 'waiting' &&
    entry.dependsOn.length === 0 &&
    !entry.awaitsFiles &&
    entry.patientUntil === undefined &&
    !others.some(({ subject }) => subject === entry.subject)
  );
}

/** Thousands may wait, so one more message is added to what was made before. Any other change starts afresh. */
export function waitingWorkOf(entries: Entry[], before?: WaitingWork): WaitingWork {
  if (entries === before?.entries) return before;
  const added = before && appendedItem(before.entries, entries);
  return added && standsAlone(added, before.entries)
    ? { entries, overlay: overlayWith(before.overlay, added), outbox: outboxViewWith(before.outbox, added) }
    : { entries, overlay: overlayOf(entries), outbox: outboxViewOf(entries) };
}
