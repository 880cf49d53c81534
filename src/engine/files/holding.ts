import { areFilesStopped } from '../meter/alarm';
import type { DeviceOptions, Upload } from '../store/schema';

/** What a metered device keeps a file back for. It follows from the options, so a better link frees it with no write. */
export function holdOf(upload: Upload, options: DeviceOptions, now: number): 'betterLink' | 'budget' | null {
  if (!options.metered || !upload.messageId || upload.state === 'done') return null;
  if (!upload.isAgreed) return 'betterLink';
  return areFilesStopped(options, now) ? 'budget' : null;
}

/** Whether it has been sent, and nothing but the link stands in its way. */
export function mayMove(upload: Upload, options: DeviceOptions, now: number): boolean {
  return upload.messageId !== null && upload.state === 'active' && !holdOf(upload, options, now);
}
