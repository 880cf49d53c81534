import { flushSync } from 'react-dom';
import { focusUnlessTouch, hasFinePointer } from '../kit/focus';
import { replaceText } from '../kit/replace-text';
import { activeComposer } from '../kit/text-fields';
import { t } from '../language/translate';

/** Focuses a hidden field. Unlike a listener for keys, it also takes what is pasted, dictated or composed. */
function focusStandIn(beside: Element | null): HTMLTextAreaElement {
  const standIn = Object.assign(document.createElement('textarea'), {
    className: 'sr-only',
    ariaLabel: t('app.saving'),
  });
  // A dialog keeps the focus inside itself.
  (beside?.closest('[role=dialog]') ?? document.body).append(standIn);
  standIn.focus({ preventScroll: true });
  return standIn;
}

function append(field: HTMLTextAreaElement | HTMLInputElement, text: string): void {
  const { length } = field.value;
  field.setSelectionRange(length, length);
  replaceText(field, length, text);
}

/**
 * Waits for `saving`, and then lets `showResult` bring up a composer, which gets what was typed meanwhile. If saving
 * fails, that text goes to the field that had the focus.
 */
export async function keepTypingWhile<Result>(
  saving: Promise<Result>,
  showResult: (result: Result) => void = () => undefined,
): Promise<void> {
  const focused = document.activeElement;
  const field = focused instanceof HTMLInputElement ? focused : null;
  // By touch, a keyboard that is not up must stay down.
  const standIn = field || hasFinePointer() ? focusStandIn(focused) : null;
  // A second press of Enter is not typing.
  const typed = (): string => standIn?.value.replace(/^\n+/, '') ?? '';
  try {
    const result = await saving;
    // In one task, so that no key falls between the two fields.
    flushSync(() => showResult(result));
    const composer = activeComposer();
    if (composer && typed()) append(composer, typed());
    else if (document.activeElement === standIn) focusUnlessTouch(composer);
  } catch (error) {
    if (field && typed()) append(field, typed());
    else if (focused instanceof HTMLElement) focused.focus();
    throw error;
  } finally {
    standIn?.remove();
  }
}
