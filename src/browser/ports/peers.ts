import { SECOND } from '@/domain/primitives/time';
import type { Notice } from '@/engine/store/notice';
import type { Peers } from '@/engine/store/ports';

const HEARTBEAT_INTERVAL = SECOND;
const HEARTBEAT_TIMEOUT = 3 * SECOND;

/** Tabs and the service worker of one account, by BroadcastChannel and a Web Lock. */
export function createPeers(name: string): Peers {
  const channel = new BroadcastChannel(name);
  const lastHeartbeatAt = new Map<string, number>();

  async function withHeartbeat<Result>(job: string, work: () => Promise<Result>): Promise<Result> {
    const beat = setInterval(() => channel.postMessage(job), HEARTBEAT_INTERVAL);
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

    const waiting = new AbortController();
    lastHeartbeatAt.set(job, performance.now());
    const watchdog = setInterval(
      () => performance.now() - (lastHeartbeatAt.get(job) ?? 0) > HEARTBEAT_TIMEOUT && waiting.abort(),
      HEARTBEAT_INTERVAL / 2,
    );
    let running: Promise<Result> | undefined;
    const run = (): Promise<Result> => {
      clearInterval(watchdog);
      return (running ??= withHeartbeat(job, work));
    };

    await navigator.locks
      .request(`${name}:${job}`, { signal: waiting.signal }, run)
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
        if (typeof data === 'string') lastHeartbeatAt.set(data, performance.now());
        else onNotice(data);
      };
      return () => (channel.onmessage = null);
    },
  };
}
