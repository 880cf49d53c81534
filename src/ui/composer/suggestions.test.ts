import { expect, test } from 'vitest';
import type { View } from '@/engine/view/view';
import { translatorOf } from '../../../test/support/languages';
import { currentTranslator } from '../language/current-language';
import { completionFor } from './suggestions';

currentTranslator.set(translatorOf('en'));

const view = {
  accountId: 'me',
  people: new Map(["O'Deck", '山田 太郎'].map((name) => [name, { id: name, name, active: true }])),
  channels: [{ id: 'galley', name: 'galley', members: [] }],
} as unknown as View;

/** `|` is the caret. */
function completed(typed: string) {
  const [before = '', after = ''] = typed.split('|');
  const completion = completionFor(view, { channelId: 'galley', staysInThread: false }, { before, after }, null);
  return completion && before.slice(0, completion.start) + completion.suggestions[0]!.insert;
}

test.each([
  ['＠山', '@山田 太郎 '],
  ['お願い@山田\u3000太', 'お願い@山田 太郎 '],
  ['見て＃gal', '見て#galley '],
  ['“@Oʼd', "“@O'Deck "],
  ['**@O’d|**', "**@O'Deck "],
  ['me@o', null],
  ['https://example.org/?to=@o', null],
  ['`@o|`', null],
  ['```\n@o', null],
])('%j is completed as %j', (typed, expected) => expect(completed(typed)).toBe(expected));
