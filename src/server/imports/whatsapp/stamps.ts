/** The date and time that begin a line, on the phone's clock. */
export interface Stamp {
  /** As written, since only the whole file can tell which is the day. */
  date: [string, string, string];
  secondOfDay: number;
  /** Its punctuation, which is the same throughout one export. */
  shape: string;
}

const LONGEST_STAMP = 64;
const DIRECTION_MARK = /[\u200e\u200f\u061c\ufeff]/g;
// Arabic, Persian and Devanagari. Each block's zero ends in hexadecimal 0 or 6.
const OTHER_DIGIT = /[٠-٩۰-۹०-९]/g;
const BEFORE_NOON = String.raw`a\.?\s?m\.?|ص|صباحًا|صباحاً|ق\.ظ\.?|vorm\.|öö|上午|午前|오전`;
const AFTER_NOON = String.raw`p\.?\s?m\.?|م|مساءً|ب\.ظ\.?|nachm\.|ös|下午|午後|오후`;
const IS_AFTER_NOON = new RegExp(`^(?:${AFTER_NOON})$`, 'i');
const STAMP = new RegExp(
  [
    String.raw`^\[?(?<first>\d{1,4})(?<separator>[./-])\s?(?<second>\d{1,2})\k<separator>\s?(?<third>\d{1,4})`,
    String.raw`\.?(?<comma>[,،]?)\s(?:(?:à|às|a las|um|klo|kl\.)\s)?(?:(?<lead>${BEFORE_NOON}|${AFTER_NOON})\s?)?`,
    String.raw`(?<hour>[01]?\d|2[0-4])(?:[:.]|\sh\s)(?<minute>[0-5]\d)(?:[:.](?<seconds>[0-5]\d))?`,
    String.raw`(?:\s?(?<trail>${BEFORE_NOON}|${AFTER_NOON}))?(?<end>\]|\s[-–]|:)(?:\s|$)`,
  ].join(''),
  'i',
);

function withPlainDigits(text: string): string {
  return text.replace(OTHER_DIGIT, (digit) => String((digit.charCodeAt(0) - (digit >= '०' ? 6 : 0)) % 16));
}

/** What follows the first `length` characters, of which direction marks are none. */
function after(line: string, length: number): string {
  let end = length;
  for (const { index } of line.slice(0, LONGEST_STAMP).matchAll(DIRECTION_MARK)) if (index < end) end++;
  return line.slice(end);
}

/** Undefined for a line that does not begin with one. */
export function readStamp(line: string): { stamp: Stamp; rest: string } | undefined {
  const match = STAMP.exec(withPlainDigits(line.slice(0, LONGEST_STAMP).replace(DIRECTION_MARK, '')));
  if (!match?.groups) return undefined;
  const { first = '', second = '', third = '', separator, comma, end = '', ...time } = match.groups;
  const half = time.lead ?? time.trail;
  const hour = half ? (Number(time.hour) % 12) + (IS_AFTER_NOON.test(half) ? 12 : 0) : Number(time.hour) % 24;
  return {
    stamp: {
      date: [first, second, third],
      secondOfDay: hour * 3600 + Number(time.minute) * 60 + Number(time.seconds ?? 0),
      shape: [separator, comma, end.trim().replace('–', '-')].join(''),
    },
    rest: after(line, match[0].length),
  };
}
