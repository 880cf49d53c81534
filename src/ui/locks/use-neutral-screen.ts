import { useEffect, useLayoutEffect } from 'react';
import { setBadge } from '@/browser/alerts/badge';
import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import { resolveSettings } from '@/domain/workspace/settings';
import { useMediaQuery } from '../kit/hooks';
import { clearToast } from '../kit/toast';
import { switchLanguage } from '../language/current-language';
import { applyAppearance } from '../theme/appearance';

/**
 * Takes away what the last person left outside the workspace. Someone who has a device to themselves keeps their
 * language and their theme, whose large type they may need to read the lock screen.
 */
export function useNeutralScreen(isShared: boolean): void {
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  useEffect(() => {
    clearToast();
    setBadge(0);
  }, []);
  useLayoutEffect(() => {
    if (!isShared) return;
    applyAppearance(resolveSettings({}), systemIsDark);
    writeLocal(localKeys.language, '');
    void switchLanguage(null);
  }, [isShared, systemIsDark]);
}
