/** Replaces the text from `start` to the selection's end as typing would: with an input event, and a step to undo. */
export function replaceText(field: HTMLTextAreaElement | HTMLInputElement, start: number, text: string): void {
  field.focus();
  const end = field.selectionEnd ?? start;
  field.setSelectionRange(start, end);
  // Deprecated, but nothing else adds to a field's history.
  if (document.activeElement === field && document.execCommand('insertText', false, text)) return;
  field.setRangeText(text, start, end, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
