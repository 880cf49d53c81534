import { expect, test } from 'vitest';
import { resolveSettings } from '../workspace/settings';
import { indexNamesakes, mentionsUser } from './mentioned';
import { interestOf, summaryOf } from './notifications';

function rings(settings: Record<string, unknown>, { sort = 'inAny', ...occasion } = {}) {
  const stored = Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [`notifications.${name}`, { value }]),
  );
  const usual = {
    presence: 'online',
    level: 'everything',
    isDirect: false,
    now: 0,
    timeZone: 'UTC',
  } as const;
  return interestOf({ ...usual, settings: resolveSettings(stored), ...occasion })[sort];
}

test.each([
  [{}, {}, true],
  [{ enabled: false }, { sort: 'inMentions' }, false],
  [{}, { presence: 'dnd', sort: 'inMentions' }, false],
  [{}, { level: 'mentions' }, false],
  [{}, { level: 'mentions', sort: 'inMentions' }, true],
  [{}, { level: 'mentions', sort: 'inFollowed' }, true],
  [{ threads: false }, { sort: 'inFollowed' }, false],
  [{}, { level: 'nothing', sort: 'inMentions' }, false],
  [{}, { level: 'nothing', sort: 'inFollowed' }, false],
  [{ channelMessages: false }, {}, false],
  [{ channelMessages: false }, { isDirect: true }, true],
  [{ channelMessages: false }, { sort: 'inMentions' }, true],
  [{ channelMessages: false, mentions: false }, { sort: 'inMentions' }, false],
  [{ directMessages: false }, { isDirect: true }, false],
])('with %j and %j it rings: %s', (settings, occasion, expected) => {
  expect(rings(settings, occasion)).toBe(expected);
});

test.each([
  ['before they begin', '2026-01-10T20:59Z', true],
  ['as they begin', '2026-01-10T21:00Z', false],
  ['past midnight', '2026-01-10T23:30Z', false],
  ['at 07:30 the day before summer time', '2026-03-28T06:30Z', false],
  ['at the same instant a day later, now 08:30', '2026-03-29T06:30Z', true],
  ['at 07:30 after the clocks go back', '2026-10-25T06:30Z', false],
  ['as they end', '2026-10-25T07:00Z', true],
])('quiet hours of 22:00 to 08:00 in Oslo, %s', (_, instant, expected) => {
  expect(rings({ quietHoursEnabled: true }, { now: Date.parse(instant), timeZone: 'Europe/Oslo' })).toBe(expected);
});

test('quiet hours within one day', () => {
  const settings = { quietHoursEnabled: true, quietHoursStart: '12:00', quietHoursEnd: '13:00' };
  expect(
    ['11:59', '12:30', '13:00'].map((time) => rings(settings, { now: Date.parse(`2026-01-10T${time}Z`) })),
  ).toEqual([true, false, true]);
});

test.each([
  ['Thanks @deck!', true],
  ['@everyone lunch', true],
  ['@Deck请看', true],
  ['@Deck crew, lunch', false],
  ['@Deckhand', false],
  ['write to me@deck.example', false],
  ['Run `npm i @everyone/pkg`', false],
  ['```py\n@Deck\n```', false],
  ['```\n@Deck', false],
  ['`a` @Deck `b`', true],
  ['```\ncode\n```\n@Deck', true],
  ['```\ncode\n  ```\n@Deck', true],
  ['`a\nb` @Deck `c`', true],
  ['``a ` b`` @Deck `c`', true],
  ['- a `\n- @Deck `', true],
  ['~~~\n@Deck\n~~~', false],
  ['````\n```\n@Deck\n````', false],
  ['A lone ` and @Deck', true],
])('“%s” mentions Deck: %s', (text, expected) => {
  const people = indexNamesakes(['Deck', 'Deck crew'].map((name) => ({ id: name, name })));
  expect(mentionsUser({ text }, 'Deck', () => people)).toBe(expected);
});

test.each([
  ['> **A** ~~b~~ and **`c`**', 'A b and c'],
  ['```js\nrun()\n```', 'run()'],
  ['_a_ [b](https://example.org)\n```STOP\nnow', 'a b STOP now'],
  [`${'a'.repeat(159)}🇳🇴`, 'a'.repeat(159)],
  ['2**8 and 3**4', '2**8 and 3**4'],
  [`**a\n${'b'.repeat(400)}**`, `a ${'b'.repeat(158)}`],
  ['`a**b` and x ** y', 'a**b and x ** y'],
])('%j is summed up as “%s”', (text, summary) => {
  expect(summaryOf({ text, attachments: [] })).toBe(summary);
});

test('a file’s name does not reorder the names beside it', () => {
  const attachments = [{ name: 'deck.jpg' }, { name: 'تقرير 2.txt' }];
  expect(summaryOf({ text: '', attachments })).toBe('deck.jpg, \u2066\u2068تقرير 2\u2069.txt\u2069');
});

test('a voice note that is on its way is summed up by its length', () => {
  const announced = [{ name: 'note.webm', voice: { seconds: 64.6 } }];
  expect(summaryOf({ text: '', attachments: [], announced })).toBe('🎤 1:05');
});
