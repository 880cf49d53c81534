import type { ReactNode } from 'react';

export function RecordSection(): ReactNode {
  return null;
}
