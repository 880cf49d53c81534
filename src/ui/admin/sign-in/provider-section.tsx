import type { ReactNode } from 'react';
import { readProviderStatus } from '@/browser/admin/provider';
import { useMayBeOnline } from '../../engine-context';
import { CopyButton } from '../../kit/clipboard';
import { formatList } from '../../kit/format';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { Item, Section } from '../../settings/layout';
import { TryAgain } from '../unanswered';

function Address({ label, value, children }: { label: string; value: string; children?: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-13 items-center gap-3 px-4 py-2">
      <div className="grid min-w-0 flex-1">
        <span className="text-sm font-medium">{label}</span>
        <bdi className="text-page-start text-[0.8125rem] wrap-anywhere text-ink-soft">{value}</bdi>
      </div>
      {children}
    </div>
  );
}

export function ProviderSection(): ReactNode {
  const { value: status, error, reload } = useRemote(readProviderStatus, useMayBeOnline());
  const again = <TryAgain reload={reload} />;
  return (
    <Section title={t('provider.section')} hint={t('provider.sectionHint')}>
      {status ? (
        <>
          <Item title={status.name} note={t(status.answers ? 'provider.answers' : 'provider.silent')}>
            {!status.answers && again}
          </Item>
          <Address label={t('provider.issuer')} value={status.issuer} />
          <Address label={t('provider.clientId')} value={status.clientId} />
          <Address label={t('provider.redirect')} value={status.redirectUrl}>
            <CopyButton text={status.redirectUrl} />
          </Address>
          <Item
            title={t('provider.newAccounts')}
            note={
              status.domains.length > 0
                ? t('provider.forDomains', { domains: formatList(status.domains) })
                : t('provider.byInvitation')
            }
          />
          <Item
            title={t('provider.passwords')}
            note={t(status.passwords ? 'provider.passwordsOn' : 'provider.passwordsOff')}
          />
        </>
      ) : (
        <Item note={error ?? t(status === null ? 'provider.none' : 'app.oneMoment')}>{error && again}</Item>
      )}
    </Section>
  );
}
