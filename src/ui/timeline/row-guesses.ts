import { isMessage, type Item } from './items';

/** The height of a row that has not been measured. With too low a guess, the list draws rows that never show. */
export const TYPICAL_ROW = 40;
const [LINE, PADDING] = [22, 4];
// Of the window's width, of which margins and the sidebar take about a third.
const PIXELS_PER_CHARACTER = 11;

function guessHeight(item: Item | undefined): number {
  if (!isMessage(item)) return TYPICAL_ROW;
  return PADDING + LINE * Math.max(1, Math.ceil((item.text.length * PIXELS_PER_CHARACTER) / innerWidth));
}

/** How many of the last rows a first frame draws. Each one more delays it, and with too few its top fills in late. */
export function rowsToFillWindow(items: Item[]): number {
  let count = 0;
  for (let left = innerHeight; left > 0 && count < items.length; count++) left -= guessHeight(items.at(-1 - count));
  return count;
}
