import generated from './emoji.generated.json' with { type: 'json' };

const FORMS = new Map(Object.entries<string>(generated)).set('simple_smile', '🙂');
const LIGHTEST_TONE = 2;
// Not before a letter or a digit, as in the address 00:ab:cd:12.
const IN_TEXT = /:([a-z\d_+-]{1,80}(?:::skin-tone-[2-6])?):(?![a-z\d])/gi;

/** For a name such as `tada` or `+1::skin-tone-2`. Undefined for a workspace's own emoji, which Unicode lacks. */
export function emojiNamed(name: string): string | undefined {
  const [base = '', tone] = name.split('::skin-tone-');
  const [plain, ...toned] = FORMS.get(base)?.split(' ') ?? [];
  return toned[parseInt(tone ?? '') - LIGHTEST_TONE] ?? plain;
}

/** A name that is not known stays as it was written. */
export function withEmoji(text: string): string {
  return text.includes(':') ? text.replace(IN_TEXT, (written, name: string) => emojiNamed(name) ?? written) : text;
}
