import { SECOND } from '@/domain/primitives/time';
import type { Peers } from '@/engine/ports';
import type { Notice } from '@/engine/store/transaction';

const HOLDER_BEAT = SECOND;
const HOLDER_SILENCE = 3 * SECOND;

/** Tabs and the service worker of one account, by BroadcastChannel and a Web Lock. */
export function createPeers(name: string): Peers {
  const channel = new BroadcastChannel(name);
  const lastBeatAt = new Map<string, number>();

  async function beatWhile<Result>(job: string, work: () => Promise<Result>): Promise<Result> {
    const beat = setInterval(() => channel.postMessage(job), HOLDER_BEAT);
    try {
      return await work();
    } finally {
      clearInterval(beat);
    }
  }

  /** A frozen tab keeps its lock, so a holder that falls silent has it taken away. */
  async function takeTurn<Result>(job: string, work: () => Promise<Result>): Promise<Result> {
    // Plain HTTP has no locks.
    if (!('locks' in navigator)) return work();

    const patience = new AbortController();
    lastBeatAt.set(job, performance.now());
    const watchdog = setInterval(
      () => performance.now() - (lastBeatAt.get(job) ?? 0) > HOLDER_SILENCE && patience.abort(),
      HOLDER_BEAT / 2,
    );
    let running: Promise<Result> | undefined;
    const run = (): Promise<Result> => {
      clearInterval(watchdog);
      return (running ??= beatWhile(job, work));
    };

    await navigator.locks
      .request(`${name}:${job}`, { signal: patience.signal }, run)
      .catch(() => running ?? navigator.locks.request(`${name}:${job}`, { steal: true }, run))
      // Losing the lock midway does not stop the work, and its own outcome is returned below.
      .catch(() => undefined);
    return run();
  }

  return {
    takeTurn,
    announce: (notice) => channel.postMessage(notice),
    listen: (onNotice) => {
      channel.onmessage = ({ data }: MessageEvent<Notice | string>): void => {
        if (typeof data === 'string') lastBeatAt.set(data, performance.now());
        else onNotice(data);
      };
      return () => (channel.onmessage = null);
    },
  };
}
