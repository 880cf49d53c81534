import type { ReactNode } from 'react';

export function AdminChannelsPage(): ReactNode {
  return null;
}
