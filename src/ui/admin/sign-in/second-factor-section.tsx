import type { ReactNode } from 'react';

export function SecondFactorSection(): ReactNode {
  return null;
}
