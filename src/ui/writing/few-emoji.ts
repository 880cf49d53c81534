import { charactersOf } from '@/domain/text/clean';

const MAX_EMOJI = 4;
// The longest emoji, a couple with skin tones, takes 15 code units.
const MAX_LENGTH = MAX_EMOJI * 16;

/** Whether a text is only a few emoji, which are drawn large. */
export function isFewEmoji(text: string): boolean {
  // A cheap test rules out most texts, which saves loading Unicode's tables.
  if (text.length > MAX_LENGTH || /[a-z\s]|^[ -~]*$/i.test(text)) return false;
  const characters = charactersOf(text);
  return (
    characters.length <= MAX_EMOJI &&
    characters.every((character) => /^[\p{Extended_Pictographic}\p{Regional_Indicator}]|\u20e3$/u.test(character))
  );
}
