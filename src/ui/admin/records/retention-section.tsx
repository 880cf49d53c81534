import type { ReactNode } from 'react';

export function RetentionSection(): ReactNode {
  return null;
}
