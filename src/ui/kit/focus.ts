/** False where focusing a text field would raise a keyboard over what the person is reading. */
export function hasFinePointer(): boolean {
  return matchMedia('(pointer: fine)').matches;
}

/** Where the focus rests when it has no better place. */
export function focusComposer(): void {
  if (hasFinePointer()) document.querySelector<HTMLElement>('[data-testid=message-input]')?.focus();
}

/** After a reload, the rest of an edit must not go out as a new message. */
export function focusOpenEditOrComposer(): void {
  const editor = [...document.querySelectorAll<HTMLTextAreaElement>('[data-testid=edit-input]')].findLast((field) => {
    const { top, bottom } = field.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });
  if (!editor || !hasFinePointer()) return focusComposer();
  editor.focus({ preventScroll: true });
  editor.setSelectionRange(editor.value.length, editor.value.length);
}
