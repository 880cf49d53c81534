import type { ReactNode } from 'react';

export function ProviderSection(): ReactNode {
  return null;
}
