export type Tone = 'red' | 'amber' | 'green';

/** Which of a traffic light's colours `#rrggbb` is, if any. Tools tell firing from resolved by these. */
export function toneOf(color: string): Tone | undefined {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 50) return undefined;
  const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  if (hue < -25 || hue > 170) return undefined;
  return hue < 18 ? 'red' : hue < 68 ? 'amber' : 'green';
}
