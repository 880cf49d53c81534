import { languages, type Language } from '@/domain/language/languages';

export function setPageLanguage(language: Language): void {
  Object.assign(document.documentElement, { lang: language, dir: languages[language].direction });
}
