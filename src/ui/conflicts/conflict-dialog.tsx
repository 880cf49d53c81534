import { useEffect, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { closeOverlay } from '../overlays/overlay-host';
import { useTabMemory } from '../tab-memory';
import { DeletedMessageConflict, EditConflict } from './message-conflict';
import { SettingsConflict } from './settings-conflict';

/** Goes through the conflicts, each message by itself and the rest together, and closes after the last. */
export function ConflictDialog({ startWith }: { startWith?: string }): ReactNode {
  const conflicts = useView((view) => view.outbox.conflicts);
  const current = conflicts.find(({ id }) => id === startWith) ?? conflicts[0];
  useEffect(() => {
    if (!current) closeOverlay();
  }, [current]);
  const { shownConflicts } = useTabMemory();
  useEffect(() => conflicts.forEach(({ id }) => shownConflicts.add(id)), [conflicts, shownConflicts]);

  if (!current) return null;
  if (current.action.kind !== 'editMessage')
    return <SettingsConflict entries={conflicts.filter(({ action }) => action.kind !== 'editMessage')} />;
  return current.conflict.deleted ? (
    <DeletedMessageConflict key={current.id} entry={current} />
  ) : (
    <EditConflict key={current.id} entry={current} />
  );
}
