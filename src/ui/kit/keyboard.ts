import type { KeyboardEvent } from 'react';

const IME_KEY_CODE = 229;

/** Safari ends the composition first, and then reports the key that ended it only by this code. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY_CODE;
}

export function isSubmitKey(event: KeyboardEvent, enterToSend: boolean): boolean {
  if (event.key !== 'Enter' || isComposing(event)) return false;
  return event.ctrlKey || event.metaKey || (enterToSend && !event.shiftKey && !event.altKey);
}
