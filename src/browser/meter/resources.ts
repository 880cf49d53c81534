import { WORKER_PATH } from '@/domain/protocol/release';
import { DIRECT } from '../files/addresses';
import { noteProtocol, unseenHeaderBytes } from './header-sizes';
import { meterBytes } from './tally';

/** What the standard adds to a body's size for the headers, whatever their length. */
const NOMINAL_HEADER_BYTES = 300;

function count({
  name,
  initiatorType,
  transferSize,
  encodedBodySize,
  nextHopProtocol,
}: PerformanceResourceTiming): void {
  if (transferSize) noteProtocol(nextHopProtocol);
  const { pathname, search, searchParams } = new URL(name);
  // `meteredFetch` has counted the rest of an API call.
  if (pathname === '/graphql') return meterBytes('messages', encodedBodySize);
  // It came from a cache, or through the service worker, which counts what it fetches.
  if (!transferSize) return;
  // Uploads and downloads are counted as they go, and the worker counts its own script.
  const isDownload = initiatorType === 'fetch' && searchParams.has(DIRECT);
  if (isDownload || pathname.startsWith('/uploads') || pathname === WORKER_PATH) return;
  const kind = /^\/(files|pictures)\//.test(pathname) ? 'files' : 'app';
  meterBytes(kind, unseenHeaderBytes(kind, pathname + search) + transferSize - NOMINAL_HEADER_BYTES);
}

/** Counts what this page or worker has loaded and will load. Returns a function that counts what is not yet reported. */
export function watchResources(): () => void {
  const countAll = (entries: PerformanceEntry[]): void => (entries as PerformanceResourceTiming[]).forEach(count);
  const observer = new PerformanceObserver((list) => countAll(list.getEntries()));
  observer.observe({ type: 'resource', buffered: true });
  countAll(performance.getEntriesByType('navigation'));
  return () => countAll(observer.takeRecords());
}
