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

export function guessDeviceName(): string {
  const find = (names: Record<string, string>): string | undefined =>
    Object.entries(names).find(([token]) => navigator.userAgent.includes(token))?.[1];
  return [find(browsers) ?? 'Browser', find(systems)].filter(Boolean).join(' on ');
}
