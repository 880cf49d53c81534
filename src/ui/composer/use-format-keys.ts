import type { KeyboardEvent } from 'react';
import { useSetting } from '../engine-context';
import { deferred } from '../overlays/load-deferred';

/** Returns a handler for a text field's keys, which tells whether the key was one that formats. */
export function useFormatKeys(): (event: KeyboardEvent) => boolean {
  const isEnabled = useSetting('accessibility.keyboardShortcuts');
  return (event) => isEnabled && (deferred.get()?.formatByKey(event) ?? false);
}
