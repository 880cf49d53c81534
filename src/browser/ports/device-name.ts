// The first match wins, because each browser also claims to be those after it.
const browsers = {
  Edg: 'Edge',
  Firefox: 'Firefox',
  FxiOS: 'Firefox',
  Chrome: 'Chrome',
  CriOS: 'Chrome',
  Safari: 'Safari',
};
const systems = {
  Android: 'Android',
  iPhone: 'iPhone',
  iPad: 'iPad',
  CrOS: 'ChromeOS',
  Windows: 'Windows',
  Mac: 'Mac',
  Linux: 'Linux',
};

const GUESSED_NAME = new RegExp(
  `^(?:(${Object.values(browsers).join('|')})|Browser)(?: on (${Object.values(systems).join('|')}))?$`,
);

/** In English, as the server stores it. `partsOfGuessedName` lets a screen say it in another language. */
export function guessDeviceName(): string {
  const find = (names: Record<string, string>): string | undefined =>
    Object.entries(names).find(([token]) => navigator.userAgent.includes(token))?.[1];
  return [find(browsers) ?? 'Browser', find(systems)].filter(Boolean).join(' on ');
}

/** Undefined for a name that the person chose. */
export function partsOfGuessedName(name: string): { browser?: string; system?: string } | undefined {
  const match = GUESSED_NAME.exec(name);
  return match ? { browser: match[1], system: match[2] } : undefined;
}
