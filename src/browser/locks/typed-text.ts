/** A browser writes what is typed in a field to disk, to restore its tab, unless the field opts out of autofill (G16). */
export function keepTypedTextOffDisk(signal: AbortSignal): void {
  const optOut = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) target.autocomplete = 'off';
  };
  for (const type of ['focusin', 'input']) addEventListener(type, optOut, { capture: true, signal });
}
