import { MINUTE } from '@/domain/primitives/time';
import { formatDuration } from '../../kit/format';
import { useNow } from '../../kit/hooks';
import { t } from '../../language/translate';

/** When a token or an address was last used, in words. */
export function useUsage(usedAt: number | null): string {
  const now = useNow(MINUTE);
  if (usedAt === null) return t('integration.unused');
  const age = now - usedAt;
  return age < 2 * MINUTE ? t('token.usedNow') : t('token.usedAgo', { duration: formatDuration(age) });
}
