import { useEffect, useState } from 'react';
import { imports, type Import } from '@/browser/admin/imports';
import { SECOND } from '@/domain/primitives/time';
import { useMayBeOnline } from '../../engine-context';
import { explain } from '../../kit/explain';

interface Listing {
  /** The last that the server said. It stays through a failure, so that a half-filled form does too. */
  list?: Import[];
  error?: string;
}

/** Asks again while the server is at work on one, and when `trigger` changes. */
export function useImports(trigger: unknown): Listing & { reload: () => void } {
  const [listing, setListing] = useState<Listing>({});
  const [round, setRound] = useState(0);
  const mayBeOnline = useMayBeOnline();
  useEffect(() => {
    let isCurrent = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function ask(): Promise<void> {
      const answer: Listing = await imports.list().then(
        (list) => ({ list, error: undefined }),
        (error: unknown) => ({ error: explain(error) }),
      );
      if (!isCurrent) return;
      setListing((earlier) => ({ ...earlier, ...answer }));
      const isAtWork = answer.list?.some(({ state }) => state === 'CHECKING' || state === 'RUNNING');
      if (isAtWork ?? mayBeOnline) timer = setTimeout(() => void ask(), isAtWork ? SECOND / 2 : 5 * SECOND);
    }
    void ask();
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [trigger, round, mayBeOnline]);
  return { ...listing, reload: () => setRound((count) => count + 1) };
}
