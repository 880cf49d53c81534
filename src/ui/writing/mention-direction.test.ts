import { expect, test } from 'vitest';
import { summaryOf } from '@/domain/messages/notifications';
import { directionOfDraft, withMentionsIsolated } from './mention-direction';

const view = { people: new Map(['Álvaro Núñez', 'ليلى'].map((name) => [name, { id: name, name }])), channels: [] };
const engine = { view: { get: () => view } } as never;

test.each([
  ['', undefined],
  ['@Álvaro Núñez ', 'auto'],
  ['@Álvaro Núñez هل فحصت Pump 2؟', 'rtl'],
  ['@ليلى is it off?', 'ltr'],
  ['Pump 2 معطلة', 'auto'],
])('the draft %j runs %s', (text, direction) => expect(directionOfDraft(text, engine)).toBe(direction));

test('a summary sets its mentions apart only where directions mix', () => {
  const summary = (text: string) => summaryOf(withMentionsIsolated({ text, attachments: [] }, engine));
  expect(summary('@Álvaro Núñez و @ليلى تعالا')).toBe('\u2068@Álvaro Núñez\u2069 و \u2068@ليلى\u2069 تعالا');
  expect(summary('@Álvaro Núñez ven')).toBe('@Álvaro Núñez ven');
});
