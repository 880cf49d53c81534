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

export function activeComposer(): HTMLTextAreaElement | undefined {
  return [...fields.composer].at(-1);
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
