/** Each has a catalogue, named by its tag. The name is the language's own, so that its speakers can find it. */
export const languages = {
  en: { name: 'English', direction: 'ltr' },
  es: { name: 'Español', direction: 'ltr' },
  fr: { name: 'Français', direction: 'ltr' },
  ar: { name: 'العربية', direction: 'rtl' },
} as const;

export type Language = keyof typeof languages;
export type LanguageSetting = Language | 'auto';

export const languageTags = Object.keys(languages) as Language[];

export interface LanguageChoice {
  /** Picks the catalogue. */
  language: Language;
  /** A locale of that language, for plurals and lists, which are part of a sentence's grammar. */
  wordingLocale: string;
  /** For dates, numbers and sorting. Its language may have no catalogue. */
  locale: string;
}

function languageOf(tag: string): Language | undefined {
  return languageTags.find((language) => language === tag.split('-')[0]?.toLowerCase());
}

/** `Intl` throws on a tag such as `en-US@posix`, which some browsers report. */
function isWellFormed(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** `preferred` has the browser's locales, best first. They also give a chosen language its region. */
export function chooseLanguage(setting: string | null, preferred: readonly string[]): LanguageChoice {
  const tags = preferred.filter(isWellFormed);
  const chosen = languageOf(setting ?? '');
  const language = chosen ?? tags.map(languageOf).find(Boolean) ?? 'en';
  const wordingLocale = tags.find((tag) => languageOf(tag) === language) ?? language;
  return { language, wordingLocale, locale: chosen ? wordingLocale : (tags[0] ?? language) };
}
