// For a screen with no messages, and for a hidden tab, which paints nothing.
const LONGEST_WAIT = 700;

let release = (): void => undefined;

/** Whatever the first messages can do without waits for this, so that it does not compete with them. */
export const firstScreen = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, LONGEST_WAIT);
});

export function stopWaitingForFirstScreen(): void {
  release();
}
