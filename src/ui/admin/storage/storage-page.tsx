import type { ReactNode } from 'react';

export function StoragePage(): ReactNode {
  return null;
}
