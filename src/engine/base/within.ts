import type { Clock } from './clock';

/** Gives undefined for work that fails or is not done in time. */
export function within<Result>(clock: Clock, time: number, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const cancel = clock.after(time, () => resolve(undefined));
    void work.then(resolve, () => resolve(undefined)).finally(cancel);
  });
}
