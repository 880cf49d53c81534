import type { TrafficKind } from '@/engine/meter/usage';
import { DIRECT } from '../files/addresses';
import { answerHeaderBytes, noteProtocol, requestHeaderBytes } from './header-sizes';
import { meterBytes } from './tally';

/** What the standard adds to a body's size for the headers, whatever their length. */
const NOMINAL_HEADER_BYTES = 300;

function kindOf(path: string): TrafficKind {
  return /^\/(files|pictures)\//.test(path) ? 'files' : 'app';
}

function count({ name, initiatorType, transferSize, nextHopProtocol }: PerformanceResourceTiming): void {
  // It came from a cache, or through the service worker, which counts what it fetches.
  if (!transferSize) return;
  noteProtocol(nextHopProtocol);
  const { pathname, search, searchParams } = new URL(name);
  const body = transferSize - NOMINAL_HEADER_BYTES;
  // `meteredFetch` has counted the headers of these, and a download counts its body as it comes.
  if (pathname === '/graphql') return meterBytes('messages', body);
  if (pathname.startsWith('/uploads') || (initiatorType === 'fetch' && searchParams.has(DIRECT))) return;
  // The worker counts its own script, whoever fetched it.
  if (pathname === '/sw.js') return;
  meterBytes(kindOf(pathname), requestHeaderBytes(pathname + search) + answerHeaderBytes() + body);
}

/** Counts what this page or worker has loaded and will load. Returns a function that counts what is not yet reported. */
export function watchResources(): () => void {
  const countAll = (entries: PerformanceEntry[]): void => (entries as PerformanceResourceTiming[]).forEach(count);
  const observer = new PerformanceObserver((list) => countAll(list.getEntries()));
  observer.observe({ type: 'resource', buffered: true });
  countAll(performance.getEntriesByType('navigation'));
  return () => countAll(observer.takeRecords());
}
