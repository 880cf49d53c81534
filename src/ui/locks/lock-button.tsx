import { LockKeyhole } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useLocks } from './use-lock';

export function LockButton(): ReactNode {
  const locks = useLocks();
  return locks && <IconButton icon={LockKeyhole} label={t('lock.now')} onClick={() => attempt(locks.lock())} />;
}
