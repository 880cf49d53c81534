import { useEffect, useRef } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { useView } from '../engine-context';
import { listen } from '../kit/events';
import { isOverlayOpen, openOverlay } from '../overlays/overlay-host';
import { useTabMemory } from '../tab-memory';

const TYPING_PAUSE = 3 * SECOND;

function holdsUnfinishedText(element: Element | null): boolean {
  const isField =
    element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.type === 'text');
  return isField && element.value !== '';
}

/** Opens the dialog once for each conflict, as soon as the person is not typing and no other overlay is open. */
export function useConflictPrompt(): void {
  const conflictIds = useView((view) => view.outbox.conflicts.map(({ id }) => id).join(' '));
  const { shownConflicts } = useTabMemory();
  const lastInputAt = useRef(-Infinity);

  useEffect(() => listen(window, ['input'], () => (lastInputAt.current = performance.now())), []);

  useEffect(() => {
    const ids = conflictIds.split(' ').filter(Boolean);
    const prompt = (): void => {
      if (ids.every((id) => shownConflicts.has(id))) return clearInterval(timer);
      const isTyping =
        holdsUnfinishedText(document.activeElement) || performance.now() - lastInputAt.current < TYPING_PAUSE;
      if (isTyping || isOverlayOpen()) return;
      for (const id of ids) shownConflicts.add(id);
      openOverlay(({ ConflictDialog }) => <ConflictDialog />);
    };
    const timer = setInterval(prompt, SECOND / 4);
    return () => clearInterval(timer);
  }, [conflictIds, shownConflicts]);
}
