import { expect, test } from 'vitest';
import { termsOf } from '@/domain/messages/search-terms';
import { excerptOf } from './excerpt-of';

const shown = (text: string, query: string) =>
  excerptOf(text, termsOf(query))
    .map((run) => (run.isMarked ? `[${run.text}]` : run.text))
    .join('');

test.each([
  ['**STOP** the `pump`, _now_', 'stop now', '[STOP] the pump, [now]'],
  ['2*4*8 stays', 'stays', '2*4*8 [stays]'],
  ['See [the plan](https://example.org/valves)', 'plan', 'See the [plan]'],
  ['See [the plan](https://example.org/valves)', 'valves', 'See the plan https://example.org/[valves]'],
  ['Kai\u00ADmauer ٤٢', 'kaimauer 42', '[Kai\u00ADmauer] [٤٢]'],
  ['The pump: **stop**\n the pump (3)', '"stop the pump (3)"', 'The pump: [stop\n the pump (3)]'],
  ['Straße', 'stras', '[Straß]e'],
  ['काम', 'क', '[का]म'],
])('%s, found by %s', (text, query, expected) => {
  expect(shown(text, query)).toBe(expected);
});

test('a long text is cut between whole characters', () => {
  const family = '👨‍👩‍👧‍👦';
  const text = `${family.repeat(30)} dock ${family.repeat(30)}`;
  expect(shown(text, 'dock')).toBe(`…${family.repeat(5)} [dock] ${family.repeat(22)}`);
});
