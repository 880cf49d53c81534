/** False where focusing a text field would raise a keyboard over what the person is reading. */
export function hasFinePointer(): boolean {
  return matchMedia('(pointer: fine)').matches;
}

export function focusUnlessTouch(field: HTMLElement | null | undefined): void {
  if (hasFinePointer()) field?.focus();
}
