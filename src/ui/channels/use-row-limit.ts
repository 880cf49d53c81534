import { useEffect, useState } from 'react';
import { firstScreen } from '@/browser/first-screen';

const LOWEST_ROW = 36;

let hasStarted = false;

/** How many rows the sidebar may draw. At the start, those below the screen wait until the first messages show. */
export function useRowLimit(): number {
  const [limit, setLimit] = useState(hasStarted ? Infinity : Math.ceil(innerHeight / LOWEST_ROW));
  useEffect(() => {
    void firstScreen.then(() => {
      hasStarted = true;
      setLimit(Infinity);
    });
  }, []);
  return limit;
}
