import { expect, onTestFinished, test, vi } from 'vitest';
import { formOf, pathOf, searchOf } from './search-form';

const formAt = (query: string) => formOf(new URLSearchParams(query));

test('an address keeps what the controls can hold, and nothing else', () => {
  const query = 'q=%22pier+7%22&in=deck&by=ann&from=2026-03-01&to=2026-03-02&has=file';
  expect(pathOf(formAt(query))).toBe(`/search?${query}`);
  expect(pathOf(formAt('in=a/b&from=2026-02-31&to=soon&has=link'))).toBe('/search');
  expect(['q=%22', 'q=pier&from=2026-03-02&to=2026-03-01'].map((each) => searchOf(formAt(each)))).toEqual([null, null]);
});

test('both days count whole in the device’s zone, also one that summer time shortens', () => {
  vi.stubEnv('TZ', 'Europe/Paris');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(searchOf(formAt('from=2026-03-29&to=2026-03-29'))).toMatchObject({
    since: Date.parse('2026-03-28T23:00Z'),
    until: Date.parse('2026-03-29T22:00Z'),
  });
});
