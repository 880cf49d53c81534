// Composers and message editors register here, for code that is outside any conversation, such as dialogs and
// shortcuts. A part of a conversation reaches its own composer through `useConversation`.

import { useLayoutEffect, type RefObject } from 'react';
import { listen } from './events';
import { focusUnlessTouch, hasFinePointer } from './focus';

/** The mounted fields of each kind. The one that was mounted or focused most recently is last. */
const fields = { composer: new Set<HTMLTextAreaElement>(), editor: new Set<HTMLTextAreaElement>() };

export function useRegisteredField(kind: keyof typeof fields, ref: RefObject<HTMLTextAreaElement | null>): void {
  useLayoutEffect(() => {
    const field = ref.current;
    if (!field) return;
    const moveToEnd = (): void => {
      fields[kind].delete(field);
      fields[kind].add(field);
    };
    moveToEnd();
    const stopListening = listen(field, ['focus'], moveToEnd);
    return () => {
      stopListening();
      fields[kind].delete(field);
    };
  }, [kind, ref]);
}

/** On a phone, a thread's page hides its channel. */
function reachableComposers(): HTMLTextAreaElement[] {
  return [...fields.composer].filter((field) => field.offsetParent !== null && !field.closest('[inert]'));
}

/** The composer in the same pane as `target`. Outside any such pane, the one that was used last. */
export function composerNear(target: EventTarget | null): HTMLTextAreaElement | undefined {
  if (fields.composer.size < 2) return [...fields.composer][0];
  const composers = reachableComposers();
  for (let around = target instanceof Element ? target : null; around; around = around.parentElement) {
    const found = composers.findLast((field) => around?.contains(field));
    if (found) return found;
  }
  return composers.at(-1);
}

/** The largest part of the page that holds this composer and no other. */
export function paneOf(composer: HTMLTextAreaElement): Element {
  const others = reachableComposers().filter((field) => field !== composer);
  let pane: Element = composer;
  while (pane.parentElement && !others.some((field) => pane.parentElement?.contains(field))) pane = pane.parentElement;
  return pane;
}

export function activeComposer(): HTMLTextAreaElement | undefined {
  return composerNear(document.activeElement);
}

/** The focus rests there when nothing else wants it. */
export function focusActiveComposer(): void {
  focusUnlessTouch(activeComposer());
}

export function isMessageEditor(target: EventTarget | null): boolean {
  return target instanceof HTMLTextAreaElement && fields.editor.has(target);
}

/** Focuses the lowest message editor on screen, and returns whether it did. */
export function focusVisibleEditor(): boolean {
  const [lowest] = Array.from(fields.editor, (field) => ({ field, box: field.getBoundingClientRect() }))
    .filter(({ box }) => box.top >= 0 && box.bottom <= innerHeight)
    .sort((first, second) => second.box.top - first.box.top);
  if (!lowest || !hasFinePointer()) return false;
  const { field } = lowest;
  field.focus({ preventScroll: true });
  field.setSelectionRange(field.value.length, field.value.length);
  return true;
}
