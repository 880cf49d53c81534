import { CodedError } from '@/domain/validation/errors';
import { areFilesStopped } from '../meter/alarm';
import { readOptions } from '../store/meta';
import type { Store } from '../store/store';

/** The device's own rules have stopped a download. Nothing is wrong with the link. */
export class DownloadStoppedError extends CodedError {
  constructor(cause: 'budget' | 'metered') {
    super('FORBIDDEN', cause === 'budget' ? 'file.overBudget' : 'file.nowMetered');
  }
}

/** Returns a check to make before a download and as it goes. One that began on a free link was never agreed to. */
export function guardDownload(store: Store): () => Promise<void> {
  let wasMetered = true;
  return async () => {
    // Storage that fails must not keep a file from coming over the network.
    const options = await store.read(readOptions).catch(() => undefined);
    if (!options) return;
    if (areFilesStopped(options, store.environment.now())) throw new DownloadStoppedError('budget');
    if (options.metered && !wasMetered) throw new DownloadStoppedError('metered');
    wasMetered = options.metered;
  };
}
