import type { KeyboardEvent } from 'react';
import { useSetting } from '../engine-context';
import { isSubmitKey } from '../kit/keyboard';
import { deferred } from '../overlays/load-deferred';

/** Returns a handler for a text field's keys, which tells whether the key was one that formats. */
export function useFormatKeys(): (event: KeyboardEvent) => boolean {
  const isEnabled = useSetting('accessibility.keyboardShortcuts');
  const enterToSend = useSetting('chat.enterToSend');
  return (event) => {
    const parts = deferred.get();
    if (!parts) return false;
    if (event.key === 'Enter') return !isSubmitKey(event, enterToSend) && parts.breakLine(event);
    return isEnabled && parts.formatByKey(event);
  };
}
