import { expect, test } from 'vitest';
import { attachmentSchema } from '@/domain/messages/files';
import { decodeWaveform, encodeWaveform } from './waveform';

test.each([2, 80, 9_000])('a waveform of %i levels shows where the speech is', (length) => {
  const waveform = encodeWaveform(Array.from({ length }, (_, index) => (index < length / 2 ? 0 : 0.3)));
  expect(attachmentSchema.shape.voice.safeParse({ seconds: 1, waveform }).success).toBe(true);
  expect(decodeWaveform(waveform)).toEqual([...Array(20).fill(0), ...Array(20).fill(1)]);
});

test('silence stays flat', () => {
  expect(encodeWaveform([])).toBe('0'.repeat(40));
  expect(Math.max(...decodeWaveform(encodeWaveform([0.0005, 0.001])))).toBeLessThan(0.2);
});
