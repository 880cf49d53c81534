import { useEffect } from 'react';
import type { View } from '@/engine/view/view';
import { urgencyOf } from '../channels/unread-badge';
import { useEngine, useSetting } from '../engine-context';
import { focusActiveComposer } from '../kit/text-fields';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { isOverlayOpen, openOverlay } from '../overlays/overlay-host';

function goToNextUnread({ channels }: View, currentId: string | undefined): void {
  const index = channels.findIndex(({ id }) => id === currentId);
  const next = [...channels.slice(index + 1), ...channels.slice(0, Math.max(0, index))].find(
    (channel) => urgencyOf(channel) !== 'quiet' && !channel.archived,
  );
  if (next) navigate(chatPath(next.id));
  else toast(t('keyboard.nothingUnread'));
}

/** A dialog is not left behind, since it may hold typing. On the page itself, the keys lead to its field. */
function goToPage(path: string): void {
  if (isOverlayOpen()) return;
  if (location.pathname === path) document.querySelector<HTMLElement>('main input')?.focus();
  else navigate(path);
}

/** A letter typed with no field in focus was meant for the composer. */
function isStrayTyping({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  const isInField = target instanceof Element && target.matches('input, textarea, select');
  return /^\S$/u.test(key) && !ctrlKey && !metaKey && !altKey && !isInField && !isOverlayOpen();
}

export function useShortcuts(currentChannelId: string | undefined): void {
  const { view } = useEngine();
  const isEnabled = useSetting('accessibility.keyboardShortcuts');
  useEffect(() => {
    if (!isEnabled) return;
    const onKeyDown = (event: KeyboardEvent): void => {
      const hasCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
      // Falls back on the physical key, for a layout that has no Latin letters.
      const isKey = (letter: string): boolean =>
        /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() === letter : event.code === `Key${letter}`;
      const isSlash = event.key === '/' || (event.code === 'Slash' && /^\p{L}$/u.test(event.key));
      if (hasCommand && !event.shiftKey && isKey('K')) openOverlay(({ Switcher }) => <Switcher />);
      else if (hasCommand && event.shiftKey && isKey('F')) goToPage('/search');
      else if (hasCommand && event.shiftKey && isKey('M')) goToPage('/inbox');
      else if (hasCommand && isSlash) openOverlay(({ ShortcutSheet }) => <ShortcutSheet />);
      else if (event.altKey && event.shiftKey && event.key === 'ArrowDown' && !isOverlayOpen())
        goToNextUnread(view.get(), currentChannelId);
      else return isStrayTyping(event) ? focusActiveComposer() : undefined;
      event.preventDefault();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [view, isEnabled, currentChannelId]);
}
