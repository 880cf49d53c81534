import { checkForRelease, heldRelease } from '@/browser/pwa/held-release';
import { toast } from '../kit/toast';
import { t } from '../language/translate';

/** For a person who asks. The banner shows what is found. */
export async function lookForRelease(onNone: () => void): Promise<void> {
  try {
    await checkForRelease();
    if (!heldRelease.get()) onNone();
  } catch {
    toast(t('release.unreachable'));
  }
}
