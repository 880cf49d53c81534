import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chooseLanguage, languageTags } from './languages';

test.each([
  ['auto', ['fr-CA', 'en'], 'fr', 'fr-CA', 'fr-CA'],
  [null, ['de-DE', 'es-MX', 'en'], 'es', 'es-MX', 'de-DE'],
  [null, ['de-DE'], 'en', 'en', 'de-DE'],
  [null, [], 'en', 'en', 'en'],
  [null, ['en-US@posix', 'AR-eg'], 'ar', 'AR-eg', 'AR-eg'],
  ['es', ['en-US'], 'es', 'es', 'es'],
  ['en', ['fr-FR', 'en-GB'], 'en', 'en-GB', 'en-GB'],
  ['pt', ['fr'], 'fr', 'fr', 'fr'],
])('the setting %s on a browser with %j gives %s', (setting, preferred, language, wordingLocale, locale) => {
  expect(chooseLanguage(setting, preferred)).toEqual({ language, wordingLocale, locale });
});

test('each catalogue has its line, and each line its catalogue', () => {
  expect(readdirSync(`${import.meta.dirname}/catalogues`)).toEqual(languageTags.map((tag) => `${tag}.json`).sort());
});
