import { readFileSync } from 'node:fs';
import compile from 'icu-minify/compile';
import { chooseLanguage } from '@/domain/language/languages';
import { Translator } from '@/domain/language/translator';

export function compiledCatalogue(language: string, change = (message: string) => message) {
  const messages = JSON.parse(readFileSync(`src/domain/language/catalogues/${language}.json`, 'utf8'));
  return Object.fromEntries(Object.keys(messages).map((key) => [key, compile(change(messages[key]))]));
}

/** As a browser with this one locale gets it. */
export function translatorOf(locale: string, catalogue?) {
  const choice = chooseLanguage(null, [locale]);
  return new Translator(catalogue ?? compiledCatalogue(choice.language), choice);
}
