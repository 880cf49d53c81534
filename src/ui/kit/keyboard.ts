import type { KeyboardEvent } from 'react';
import { hasFinePointer } from './focus';

const IME_KEY_CODE = 229;
// Higher than the bar that a tablet shows for a keyboard with real keys.
const LOWEST_KEYBOARD = 120;

/** Safari ends the composition first, and then reports the key that ended it only by this code. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY_CODE;
}

/** Android's keys on the screen have no code, and those of iOS cover part of the page. */
function isOnScreenKey({ code }: KeyboardEvent): boolean {
  const covered = innerHeight - (visualViewport ? visualViewport.height * visualViewport.scale : innerHeight);
  return !hasFinePointer() && (code === '' || covered > LOWEST_KEYBOARD);
}

/** Enter on a touch keyboard never submits: it is the only way to begin a line there, and Send is right above it. */
export function isSubmitKey(event: KeyboardEvent, enterToSend: boolean): boolean {
  if (event.key !== 'Enter' || isComposing(event)) return false;
  return event.ctrlKey || event.metaKey || (enterToSend && !event.shiftKey && !event.altKey && !isOnScreenKey(event));
}
