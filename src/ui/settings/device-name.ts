import { partsOfGuessedName } from '@/browser/ports/device-name';
import { t } from '../language/translate';

export function wordDeviceName(name: string): string {
  const guessed = partsOfGuessedName(name);
  if (!guessed) return name;
  const { browser = t('device.browser'), system } = guessed;
  return system ? t('device.browserOn', { browser, system }) : browser;
}
