import type { ReactNode } from 'react';

export function ExportSection(): ReactNode {
  return null;
}
