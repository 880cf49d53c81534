import type { ReactNode } from 'react';
import type { NewKey } from '@/browser/api/accounts';
import { CopyButton } from '../kit/clipboard';
import { Form } from '../kit/form';
import { QrCode } from '../kit/qr-code';
import { t } from '../language/translate';
import { CodeField } from './code-field';

interface NewKeyFormProps {
  newKey: NewKey;
  onCode: (code: string) => Promise<unknown>;
}

/** Three ways to get the key into an authenticator, and the code that proves it is there. */
export function NewKeyForm({ newKey: { key, uri }, onCode }: NewKeyFormProps): ReactNode {
  return (
    <Form onSubmit={(valueOf) => onCode(valueOf('code'))} submitLabel={t('secondFactor.confirm')} isWide>
      <div className="grid justify-items-center gap-2">
        <QrCode text={uri} label={t('secondFactor.qrCode')} className="w-48 rounded-lg" />
        <a href={uri} className="touch-target text-center text-sm font-medium text-accent-ink underline">
          {t('secondFactor.openApp')}
        </a>
      </div>
      <div className="grid gap-1.5">
        <p className="text-[0.8125rem] text-ink-soft">{t('secondFactor.typeKey')}</p>
        <div className="flex items-center gap-3 rounded-lg bg-ink/5 px-3 py-2">
          <code dir="ltr" data-testid="new-key" className="flex-1 font-mono text-sm text-balance select-all">
            {key.replace(/.{4}(?!$)/g, '$& ')}
          </code>
          <div>
            <CopyButton text={key} />
          </div>
        </div>
      </div>
      <CodeField hint={t('secondFactor.confirmHint')} />
    </Form>
  );
}
