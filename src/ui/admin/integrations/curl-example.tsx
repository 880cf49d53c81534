import type { ReactNode } from 'react';
import { CopyButton } from '../../kit/clipboard';
import { t } from '../../language/translate';

/** Its values are ids, tokens and addresses, none of which holds a quote. */
export function CurlExample({ url, token, body }: { url: string; token?: string; body: object }): ReactNode {
  const headers = ['Content-Type: application/json', ...(token ? [`Authorization: Bearer ${token}`] : [])];
  const lines = [`curl '${url}'`, ...headers.map((header) => `-H '${header}'`), `-d '${JSON.stringify(body)}'`];
  const command = lines.join(' \\\n  ');
  return (
    <div className="grid w-full grid-cols-1 gap-2 pb-1">
      <div className="flex items-center justify-between gap-3">
        <p className="text-sm font-medium">{t('integration.tryIt')}</p>
        <CopyButton text={command} label={t('integration.copyCommand')} />
      </div>
      <pre dir="ltr" className="rounded-lg bg-ink/6 px-3 py-2 font-mono text-xs break-all whitespace-pre-wrap">
        {command}
      </pre>
    </div>
  );
}
