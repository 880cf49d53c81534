import type { ReactNode } from 'react';
import { reconnectPath } from '@/domain/protocol/app-paths';
import { Button } from '../kit/button';
import { t } from '../language/translate';

/** Navigates through the network. A reload would come from the service worker's cache, and never meet the proxy. */
export function openProxyPage(): void {
  location.assign(reconnectPath(location.pathname + location.search));
}

export function ProxySignInButton(): ReactNode {
  return <Button onClick={openProxyPage}>{t('banner.openProxy')}</Button>;
}
