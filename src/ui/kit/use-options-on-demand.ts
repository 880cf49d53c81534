import { useState, type ComponentProps } from 'react';
import { limits } from '@/domain/validation/limits';

/** Says whether a `select` needs more than its chosen option: a long one only while it is in use. Spread the rest on it. */
export function useOptionsOnDemand(count: number): [needsAll: boolean, handlers: ComponentProps<'select'>] {
  const [isInUse, setIsInUse] = useState(false);
  const begin = (): void => setIsInUse(true);
  return [isInUse || count <= limits.crowd, { onPointerDown: begin, onFocus: begin, onBlur: () => setIsInUse(false) }];
}
