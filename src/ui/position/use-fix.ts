import { useEffect, useState } from 'react';
import { watchPosition, type Fix, type LocatingProblem } from '@/browser/position/locate';
import { t } from '../language/translate';

const problems: Record<LocatingProblem, () => string> = {
  insecure: () => t('position.insecure'),
  refused: () => t('position.refused'),
  unavailable: () => t('position.unavailable'),
  timeout: () => t('position.timeout'),
};

/** Follows the device while mounted. The newest fix counts even if it is less exact, since the person may be moving. */
export function useFix(): { fix?: Fix; problem?: string; retry: () => void } {
  const [{ fix, problem }, setFound] = useState<{ fix?: Fix; problem?: LocatingProblem }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(
    () =>
      watchPosition(
        (next) => setFound({ fix: next }),
        // A device that lies still may report nothing more, and its last fix says when it was taken.
        (next) => setFound((found) => (found.fix ? found : { problem: next })),
      ),
    [attempt],
  );
  const retry = (): void => {
    setFound({});
    setAttempt(attempt + 1);
  };
  return { fix, problem: problem && problems[problem](), retry };
}
