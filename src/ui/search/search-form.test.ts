import { expect, onTestFinished, test, vi } from 'vitest';
import { formOf, pathOf, searchOf } from './search-form';
import { withTypedFilters } from './typed-filters';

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

test.each([
  ['from:@Bo in:#board hull', 'q=hull&in=board&by=bo'],
  ['hull From:ana paz has:file', 'q=hull&by=paz&has=file'],
  ['from:"Ana Lind" after:2026-02-28 before:2026-04-01', 'by=lind&from=2026-03-01&to=2026-03-31'],
  ['from:me', 'by=paz'],
  ['from:@Ana in:#nowhere after:soon "a has:file b"', undefined],
])('typed filters apply where they name one thing: %s', (q, expected) => {
  const people = Object.entries({ bo: 'Bo Paz', paz: 'Ana Paz', lind: 'Ana Lind' }).map(([id, name]) => ({ id, name }));
  const form = { ...formAt(''), q };
  const directory = { accountId: 'paz', people, channels: [{ id: 'board', name: 'board' }] };
  expect(withTypedFilters(form, directory)).toEqual(expected ? formAt(expected) : form);
});
