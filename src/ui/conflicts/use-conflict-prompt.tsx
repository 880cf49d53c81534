import { useEffect, useRef } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { useView } from '../engine-context';
import { isOverlayOpen, openOverlay } from '../overlays/overlay-host';

const TYPING_PAUSE = 3 * SECOND;

function holdsUnfinishedText(element: Element | null): boolean {
  const isField =
    element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && element.type === 'text');
  return isField && element.value !== '';
}

/** Opens the dialog once for each conflict, as soon as that takes the focus from nobody who is typing. */
export function useConflictPrompt(): void {
  const conflictIds = useView((view) => view.outbox.conflicts.map(({ id }) => id).join(' '));
  const prompted = useRef(new Set<string>());
  const lastInputAt = useRef(-Infinity);

  useEffect(() => {
    const note = (): number => (lastInputAt.current = performance.now());
    addEventListener('input', note);
    return () => removeEventListener('input', note);
  }, []);

  useEffect(() => {
    const ids = conflictIds.split(' ').filter(Boolean);
    const prompt = (): void => {
      if (ids.every((id) => prompted.current.has(id))) return clearInterval(timer);
      const isTyping =
        holdsUnfinishedText(document.activeElement) || performance.now() - lastInputAt.current < TYPING_PAUSE;
      const isShowing = document.querySelector('[data-testid=conflict-dialog]') !== null;
      if (!isShowing && (isTyping || isOverlayOpen())) return;
      for (const id of ids) prompted.current.add(id);
      if (!isShowing) openOverlay(({ ConflictDialog }) => <ConflictDialog />);
    };
    const timer = setInterval(prompt, SECOND / 4);
    return () => clearInterval(timer);
  }, [conflictIds]);
}
