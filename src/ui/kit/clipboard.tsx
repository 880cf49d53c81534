import type { ReactNode } from 'react';
import { t } from '../language/translate';
import { Button } from './button';
import { toast } from './toast';

/** Plain HTTP has no clipboard API, but it still has the old command. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const hasCopied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return hasCopied;
}

export function copyText(text: string): void {
  const report = (hasCopied: boolean): void => toast(hasCopied ? t('app.copied') : t('app.copyRefused'));
  if (!('clipboard' in navigator)) return report(copyByCommand(text));
  navigator.clipboard.writeText(text).then(
    () => report(true),
    () => report(copyByCommand(text)),
  );
}

export function CopyButton({ text, label = t('action.copy') }: { text: string; label?: string }): ReactNode {
  return (
    <Button small className="self-start" onClick={() => copyText(text)}>
      {label}
    </Button>
  );
}
