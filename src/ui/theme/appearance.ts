import { localKeys, writeLocal } from '@/browser/storage/local-storage';
import type { Settings } from '@/domain/workspace/settings';
import { readableOn, visibleOn } from './custom-colors';

/** A property without a value is not set. */
function customProperties(settings: Settings): [name: string, value: string | null][] {
  const accent = settings['theme.customColors.accent'];
  const colors = {
    accent: accent && visibleOn('light', accent),
    'dark-accent': accent && visibleOn('dark', accent),
    sidebar: settings['theme.customColors.sidebar'],
  };
  return Object.entries(colors).flatMap(([part, color]): [string, string | null][] => [
    [`--custom-${part}`, color],
    [`--custom-on-${part}`, color && readableOn(color)],
  ]);
}

/** Puts the settings on the root element, where the style sheet reads them, and stores them for the next first paint. */
export function applyAppearance(settings: Settings, systemIsDark: boolean): void {
  const scheme = settings['theme.colorScheme'];
  const flags = {
    scheme,
    preset: settings['theme.preset'],
    fontSize: settings['theme.fontSize'],
    compact: String(settings['theme.compactMode']),
    highContrast: String(settings['accessibility.highContrast']),
    reduceMotion: String(settings['accessibility.reduceMotion']),
    customAccent: String(settings['theme.customColors.accent'] !== null),
    customSidebar: String(settings['theme.customColors.sidebar'] !== null),
  };
  const properties = customProperties(settings);
  const style = properties.flatMap(([name, value]) => (value ? `${name}:${value}` : [])).join(';');
  writeLocal(localKeys.appearance, JSON.stringify({ flags, style }));

  const root = document.documentElement;
  Object.assign(root.dataset, flags, scheme === 'system' && { scheme: systemIsDark ? 'dark' : 'light' });
  for (const [name, value] of properties) root.style.setProperty(name, value);
  document
    .querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(document.body).backgroundColor);
}
