import { chooseLanguage, type LanguageChoice } from '@/domain/language/languages';
import { toPhrase, type Phrase, type PlainKey } from '@/domain/language/phrase';
import { Translator, type Catalogue } from '@/domain/language/translator';
import catalogues from './catalogues.generated.json' with { type: 'json' };

/** Programs read this English, and do not expect marks of direction in it. */
class ProgramsEnglish extends Translator {
  override isolate(text: string): string {
    return text;
  }
}

function catalogueOf({ language }: LanguageChoice): Catalogue {
  // An imported JSON file has arrays where a compiled plural has tuples.
  return catalogues[language] as unknown as Catalogue;
}

const englishChoice = chooseLanguage('en', []);
export const english = new ProgramsEnglish(catalogueOf(englishChoice), englishChoice);

export function inEnglish(sentence: PlainKey | Phrase): string {
  return english.text(toPhrase(sentence));
}

/** For a page that the server writes itself. Browsers list their locales best first. */
export function translatorFor(setting: string | null, acceptLanguage = ''): Translator {
  const preferred = acceptLanguage.split(',', 20).map((item) => item.replace(/;.*/s, '').trim());
  const choice = chooseLanguage(setting, preferred);
  return new Translator(catalogueOf(choice), choice);
}
