import { replaceText } from '../kit/replace-text';

/** Buffers what is typed while a dialog loads, for its first field. The keys are dropped if the focus goes elsewhere. */
export function keepTypingForDialog(): void {
  // Without the blur, the keys would go into the composer, and Enter would send them.
  (document.activeElement as HTMLElement | null)?.blur();
  const listening = new AbortController();
  const typed: string[] = [];

  const note = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === 'Backspace') typed.pop();
    else if (/^.$/u.test(event.key)) typed.push(event.key);
  };
  const handOver = ({ target }: FocusEvent): void => {
    listening.abort();
    if (typed.length > 0 && target instanceof HTMLInputElement && target.closest('[role=dialog]'))
      replaceText(target, target.selectionStart ?? 0, typed.join(''));
  };
  addEventListener('keydown', note, { signal: listening.signal });
  addEventListener('focusin', handOver, { signal: listening.signal });
}
