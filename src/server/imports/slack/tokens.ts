import { isFields, textOf } from '../../slack-format/json';

const FILE_ADDRESS = /(?:files[\w-]{0,20}\.slack|slack-files)\.com\/[^\s<>|]*/gi;
const TOKEN_PARAMETER = /[?&](?:amp;)?(?:t|token)=[^\s&#<>|]*/g;
// As a parameter of any address, or the export's own kind of token by itself.
const TOKEN = /[?&](?:amp;)?\w{1,20}=xox[a-z][.-][\w.%-]*|xoxe[.-][\w.%-]*/g;
const DEEPEST = 32;

/** The token in a file's address opens every file of the export, private ones too. */
export function textWithoutTokens(value: unknown): string {
  return scrub(textOf(value));
}

function scrub(text: string): string {
  return text.replace(FILE_ADDRESS, (address) => address.replace(TOKEN_PARAMETER, '')).replace(TOKEN, '');
}

/** A copy of a JSON value. It has to come before formatting, whose result points into its own text. */
export function withoutTokens(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return scrub(value);
  if (depth > DEEPEST) return null;
  if (Array.isArray(value)) return value.map((item) => withoutTokens(item, depth + 1));
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutTokens(item, depth + 1)]));
}
