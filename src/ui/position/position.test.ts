import { expect, test } from 'vitest';
import { courseBetween, inDecimal, inMinutes, mapsAddressOf } from './coordinates';
import { contentOfFix, readPosition, withPositionLine } from './position-content';

const at = (latitude: number, longitude: number) => ({ latitude, longitude });

test.each([
  [at(51.50735, -0.12776), '51°30.441′N 000°07.666′W', '51.50735, -0.12776'],
  [at(-33.9999999, 179.9999999), '34°00.000′S 180°00.000′E', '-34.00000, 180.00000'],
  [at(-0.0000001, 0), '00°00.000′N 000°00.000′E', '0.00000, 0.00000'],
])('%j is written as %s', (point, minutes, decimal) => {
  expect([inMinutes(point), inDecimal(point)]).toEqual([minutes, decimal]);
});

test.each([
  [at(0, 179.5), at(0, -179.5), 111, 90],
  [at(0, -179.5), at(0, 179.5), 111, 270],
  [at(35, 45), at(35, 135), 7872, 60],
  [at(80, 0), at(80, 180), 2224, 0],
  [at(0, 0), at(10, -0.001), 1112, 0],
  [at(12, 34), at(12, 34), 0, 0],
])('from %j to %j is %i km at %i°', (from, to, kilometres, degrees) => {
  const { distance, bearing } = courseBetween(from, to);
  expect([Math.round(distance / 1000), bearing]).toEqual([kilometres, degrees]);
});

test('a position opens in the maps app of each system', () => {
  expect(mapsAddressOf(at(1, -2), 'Linux; Android 14')).toBe('geo:1.00000,-2.00000?q=1.00000,-2.00000');
  expect(mapsAddressOf(at(1, -2), 'iPhone; CPU iPhone OS')).toMatch(/^maps:\/\/\?ll=1.00000,-2.00000/);
});

test('a card is drawn only for a valid position that its text agrees with', () => {
  const content = contentOfFix({ ...at(1, -2), accuracy: 8, takenAt: 5 });
  const text = withPositionLine('Stuck\nhere', content);
  expect(readPosition({ text, content })).toEqual({ fix: content, words: 'Stuck\nhere' });
  expect(readPosition({ text: text.replace('1.0', '3.0'), content })).toBeUndefined();
  for (const wrong of [{ version: 2 }, { accuracy: '8' }, { takenAt: 1e99 }])
    expect(readPosition({ text, content: { ...content, ...wrong } })).toBeUndefined();
});
