import { useEffect, useState, useSyncExternalStore } from 'react';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import type { Engine } from '@/engine/engine';
import { isSpeaking, switchLanguage } from './current-language';

/**
 * Follows the synced setting, and stores it for the next first paint. Returns true while a start waits for the right
 * catalogue, as when the setting was changed elsewhere and only the service worker heard of it.
 */
export function useLanguageSetting({ view }: Engine, isDialogOpen: boolean): boolean {
  const setting = useSyncExternalStore(view.subscribe, () => view.get().settings['general.language']);
  const [isWaiting, setIsWaiting] = useState(() => !isSpeaking(setting));
  useEffect(() => {
    writeLocal(localKeys.language, setting);
    // A change draws everything anew, which would lose what has been typed in a dialog.
    if (isDialogOpen) return;
    void switchLanguage(setting).then(() => setIsWaiting(false));
  }, [setting, isDialogOpen]);
  return isWaiting;
}
