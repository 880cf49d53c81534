import { expect, test } from 'vitest';
import { isFewEmoji } from './few-emoji';

test('up to four emoji are drawn large, however many code points each has', () => {
  expect(['🇳🇴', '1️⃣', '👨‍👩‍👧‍👦👨‍👩‍👧‍👦', '⚓⚓⚓⚓'].filter((text) => !isFewEmoji(text))).toEqual([]);
  expect(['', '1', 'é⚓', '⚓⚓⚓⚓⚓'].filter(isFewEmoji)).toEqual([]);
});
