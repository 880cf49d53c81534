import { useEffect, type RefObject } from 'react';
import { firstScreen } from '@/browser/startup/first-screen';
import { focusUnlessTouch } from '../kit/focus';
import { focusVisibleEditor } from '../kit/text-fields';
import { hasNavigated } from '../navigation';
import { isOverlayLoading } from '../overlays/overlay-host';

/** A composer that appears takes the focus, with the caret after its draft. */
export function useFirstFocus(textarea: RefObject<HTMLTextAreaElement | null>): void {
  useEffect(() => {
    const element = textarea.current;
    element?.setSelectionRange(element.value.length, element.value.length);
    const before = document.activeElement;
    const isPageLoad = !hasNavigated();
    // Waits for the first messages, among which may be an edit that was left open.
    void firstScreen.then(() => {
      if (document.activeElement !== before || isOverlayLoading()) return;
      // After a reload, the rest of an unfinished edit must not go out as a new message.
      if (!(isPageLoad && focusVisibleEditor())) focusUnlessTouch(element);
    });
  }, [textarea]);
}
