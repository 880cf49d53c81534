/** False where focusing a text field would raise a keyboard over what the person is reading. */
export function hasFinePointer(): boolean {
  return matchMedia('(pointer: fine)').matches;
}

/** Where the focus rests when it has no better place. */
export function focusComposer(): void {
  if (hasFinePointer()) document.querySelector<HTMLElement>('[data-testid=message-input]')?.focus();
}
