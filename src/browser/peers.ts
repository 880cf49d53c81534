import { SECOND } from '@/domain/time';
import type { Peers } from '@/engine/ports';
import type { Notice } from '@/engine/store/transaction';

const HOLDER_BEAT = SECOND;
const HOLDER_SILENCE = 3 * SECOND;

/** Tabs and the service worker of one account, by BroadcastChannel and a Web Lock. */
export function createPeers(name: string): Peers {
  const channel = new BroadcastChannel(name);
  let lastBeatAt = 0;

  async function beatWhile<Result>(work: () => Promise<Result>): Promise<Result> {
    const beat = setInterval(() => channel.postMessage('holding'), HOLDER_BEAT);
    try {
      return await work();
    } finally {
      clearInterval(beat);
    }
  }

  /** A frozen tab keeps its lock, so a holder that falls silent has it taken away. */
  async function takeTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    // Plain HTTP has no locks.
    if (!('locks' in navigator)) return work();

    const patience = new AbortController();
    lastBeatAt = performance.now();
    const watchdog = setInterval(
      () => performance.now() - lastBeatAt > HOLDER_SILENCE && patience.abort(),
      HOLDER_BEAT / 2,
    );
    let running: Promise<Result> | undefined;
    const run = (): Promise<Result> => {
      clearInterval(watchdog);
      return (running ??= beatWhile(work));
    };

    await navigator.locks
      .request(name, { signal: patience.signal }, run)
      .catch(() => running ?? navigator.locks.request(name, { steal: true }, run))
      // Losing the lock midway does not stop the work, and its own outcome is returned below.
      .catch(() => undefined);
    return run();
  }

  return {
    takeTurn,
    announce: (notice) => channel.postMessage(notice),
    listen: (onNotice) => {
      channel.onmessage = ({ data }: MessageEvent<Notice | 'holding'>): void => {
        if (data === 'holding') lastBeatAt = performance.now();
        else onNotice(data);
      };
      return () => (channel.onmessage = null);
    },
  };
}
