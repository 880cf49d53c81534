import { useEffect, useState } from 'react';

export function afterFrames(count: number, run: () => void): void {
  requestAnimationFrame(() => (count > 1 ? afterFrames(count - 1, run) : setTimeout(run)));
}

/** False until the component has been on screen, for parts that should not hold that up. */
export function useHasPainted(): boolean {
  const [hasPainted, setHasPainted] = useState(false);
  useEffect(() => afterFrames(2, () => setHasPainted(true)), []);
  return hasPainted;
}
