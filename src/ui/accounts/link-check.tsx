import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { ProxySignInButton } from '../sync/proxy-sign-in';
import { EntryCard } from './entry-card';

interface LinkCheckProps {
  title: string;
  error: string | undefined;
  onRetry: () => void;
  footer: ReactNode;
}

/** Shown until the server has said whose link this is. */
export function LinkCheck({ title, error, onRetry, footer }: LinkCheckProps): ReactNode {
  return (
    <EntryCard title={title} lead={error ?? t('reset.checking')} footer={footer}>
      {error &&
        (error === t('failure.proxy') ? (
          <ProxySignInButton />
        ) : (
          <Button onClick={onRetry}>{t('action.tryAgain')}</Button>
        ))}
    </EntryCard>
  );
}
