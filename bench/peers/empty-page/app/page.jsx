'use client';

import { useSyncExternalStore } from 'react';

/** Shows its one word once React has taken over, which is the earliest that any app could show anything of its own. */
export default function Page() {
  const isRunning = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  return isRunning && <h1>Ready</h1>;
}
