// How far from white or black a colour must be, in one of its channels. A grey there has a contrast of 3 to 1.
const LEAST_DISTANCE = 0x70;

function channelsOf(color: string): number[] {
  return [1, 3, 5].map((offset) => parseInt(color.slice(offset, offset + 2), 16));
}

/** Black or white, whichever has the higher WCAG contrast on `color`. */
export function readableOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((value) => {
    const channel = value / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}

/** The colour itself, or a darker or lighter one if it would vanish into that scheme's background. */
export function visibleOn(scheme: 'light' | 'dark', color: string): string {
  const channels = channelsOf(color);
  const shift =
    scheme === 'light'
      ? Math.min(0, 255 - LEAST_DISTANCE - Math.min(...channels))
      : Math.max(0, LEAST_DISTANCE - Math.max(...channels));
  return `#${channels.map((value) => (value + shift).toString(16).padStart(2, '0')).join('')}`;
}
