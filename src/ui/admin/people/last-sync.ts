import { MINUTE } from '@/domain/primitives/time';
import { formatDuration } from '../../kit/format';
import { t } from '../../language/translate';

export function wordLastSync(at: number | undefined, now: number): string {
  if (at === undefined) return t('admin.neverSynced');
  return now - at < 2 * MINUTE ? t('device.syncedNow') : t('device.syncedAgo', { duration: formatDuration(now - at) });
}
