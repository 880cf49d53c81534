// Ends the wait on a screen with no messages, and in a hidden tab, which paints nothing.
const LONGEST_WAIT = 700;

let release = (): void => undefined;

/** Resolves once the first messages, or the lock screen, are painted. Work that would delay them waits for it. */
export const firstScreen = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, LONGEST_WAIT);
});

export function stopWaitingForFirstScreen(): void {
  release();
}
