import { localKeys, writeLocal } from '@/browser/local-storage';
import type { Settings } from '@/domain/settings';

const CUSTOM_PROPERTIES = ['--custom-accent', '--custom-on-accent', '--custom-sidebar', '--custom-on-sidebar'];

/** Black or white, whichever has the higher WCAG contrast on `color`. */
function readableOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((offset) => {
    const channel = parseInt(color.slice(offset, offset + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}

function customProperties(settings: Settings): [name: string, value: string][] {
  return (['accent', 'sidebar'] as const).flatMap((part): [string, string][] => {
    const color = settings[`theme.customColors.${part}`];
    return color
      ? [
          [`--custom-${part}`, color],
          [`--custom-on-${part}`, readableOn(color)],
        ]
      : [];
  });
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
  const style = properties.map(([name, value]) => `${name}:${value}`).join(';');
  writeLocal(localKeys.appearance, JSON.stringify({ flags, style }));

  const root = document.documentElement;
  Object.assign(root.dataset, flags, scheme === 'system' && { scheme: systemIsDark ? 'dark' : 'light' });
  for (const name of CUSTOM_PROPERTIES) root.style.removeProperty(name);
  for (const [name, value] of properties) root.style.setProperty(name, value);
  document
    .querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(document.body).backgroundColor);
}
