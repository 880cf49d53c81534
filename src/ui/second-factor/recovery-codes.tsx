import type { ReactNode } from 'react';
import { saveBlob } from '../kit/browser-download';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { t } from '../language/translate';

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }): ReactNode {
  const text = codes.join('\n');
  const save = (): void => {
    const file = `${t('secondFactor.codesTitle')}\n${location.origin}\n\n${text}\n`;
    saveBlob(new Blob([file], { type: 'text/plain;charset=utf-8' }), 'waypost-recovery-codes.txt');
  };
  return (
    <div className="grid gap-3">
      <ul
        dir="ltr"
        aria-label={t('secondFactor.codesTitle')}
        className="grid grid-cols-[repeat(auto-fit,minmax(19ch,1fr))] gap-x-3 gap-y-1 rounded-lg bg-ink/5 p-3 text-center font-mono text-[0.8125rem]"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="grid grid-cols-2 gap-3">
        <Button onClick={() => copyText(text)}>{t('action.copy')}</Button>
        <Button onClick={save}>{t('secondFactor.saveFile')}</Button>
      </div>
      <Button look="primary" className="h-10" onClick={onDone}>
        {t('secondFactor.codesKept')}
      </Button>
    </div>
  );
}
