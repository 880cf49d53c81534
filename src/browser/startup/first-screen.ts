// Ends the wait on a screen with no messages, and in a hidden tab, which paints nothing.
const LONGEST_WAIT = 700;

let release = (): void => undefined;

/** Resolves once the first messages are painted. Work that would delay them waits for it. */
export const firstScreen = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, LONGEST_WAIT);
});

export function stopWaitingForFirstScreen(): void {
  release();
}

let hasPassed = false;
void firstScreen.then(() => (hasPassed = true));

/** Unlike waiting for the promise, this runs at once when that moment has passed. */
export function afterFirstScreen(run: () => void): void {
  if (hasPassed) run();
  else void firstScreen.then(run);
}
