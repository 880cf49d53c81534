// Coordinates are written alike in every language, since they are read out and typed into other devices.

interface Point {
  latitude: number;
  longitude: number;
}

const EARTH_RADIUS = 6_371_009;
const RADIAN = Math.PI / 180;

/** Five places are about a metre. */
function decimalOf(degrees: number): string {
  return (Math.round(degrees * 1e5) / 1e5).toFixed(5);
}

export function inDecimal({ latitude, longitude }: Point): string {
  return `${decimalOf(latitude)}, ${decimalOf(longitude)}`;
}

/** Rounded as a whole, so that the minutes carry into the degrees. */
function minutesOf(degrees: number, width: number, [positive, negative]: [string, string]): string {
  const thousandths = Math.round(Math.abs(degrees) * 60_000);
  const whole = String(Math.floor(thousandths / 60_000)).padStart(width, '0');
  const minutes = ((thousandths % 60_000) / 1000).toFixed(3).padStart(6, '0');
  return `${whole}°${minutes}′${degrees < 0 && thousandths > 0 ? negative : positive}`;
}

export function inMinutes({ latitude, longitude }: Point): string {
  return `${minutesOf(latitude, 2, ['N', 'S'])} ${minutesOf(longitude, 3, ['E', 'W'])}`;
}

/** Along the great circle: its length in metres, and the whole degrees from true north at which it sets out. */
export function courseBetween(from: Point, to: Point): { distance: number; bearing: number } {
  const [start, end] = [from.latitude * RADIAN, to.latitude * RADIAN];
  const across = (to.longitude - from.longitude) * RADIAN;
  const east = Math.cos(end) * Math.sin(across);
  const north = Math.cos(start) * Math.sin(end) - Math.sin(start) * Math.cos(end) * Math.cos(across);
  const ahead = Math.sin(start) * Math.sin(end) + Math.cos(start) * Math.cos(end) * Math.cos(across);
  return {
    distance: EARTH_RADIUS * Math.atan2(Math.hypot(east, north), ahead),
    bearing: Math.round(Math.atan2(east, north) / RADIAN + 360) % 360,
  };
}

/** Apple's systems have no handler for `geo:`. Each of these opens an app, and none a web site. */
export function mapsAddressOf(point: Point, userAgent: string): string {
  const pair = inDecimal(point).replace(' ', '');
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `maps://?ll=${pair}&q=${pair}`;
  // Without the query, Android centres the map and sets no pin.
  return userAgent.includes('Android') ? `geo:${pair}?q=${pair}` : `geo:${pair}`;
}
