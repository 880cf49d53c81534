import { useEffect, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { preferenceOf } from '../outbox/action-wording';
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
  if (preferenceOf(current.action))
    return <SettingsConflict entries={conflicts.filter(({ action }) => preferenceOf(action))} />;
  return current.conflict.deleted ? (
    <DeletedMessageConflict key={current.id} entry={current} />
  ) : (
    <EditConflict key={current.id} entry={current} />
  );
}
