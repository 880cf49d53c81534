import { matchPrecache } from 'workbox-precaching';
import { addressOfCatalogue, loadCatalogue } from '@/browser/language/load-catalogue';
import { systemClock } from '@/browser/ports/create-ports';
import { chooseLanguage } from '@/domain/language/languages';
import { Translator, type Catalogue } from '@/domain/language/translator';
import { SECOND } from '@/domain/primitives/time';
import { readAlertView } from '@/engine/alerts/alert-view';
import { within } from '@/engine/base/within';
import { currentStore } from './current-store';

// Storage that hangs must not cost a notification.
const TIMEOUT = 2 * SECOND;

async function readSetting(): Promise<string | undefined> {
  return (await (await currentStore())?.read(readAlertView))?.settings['general.language'];
}

/** In the language of whoever is signed in. Undefined if the catalogue cannot be had. */
export async function workerTranslator(): Promise<Translator | undefined> {
  const choice = chooseLanguage((await within(systemClock, TIMEOUT, readSetting())) ?? null, navigator.languages);
  const loading = matchPrecache(addressOfCatalogue(choice.language)).then(
    (cached) => (cached?.json() as Promise<Catalogue> | undefined) ?? loadCatalogue(choice.language),
  );
  const catalogue = await within(systemClock, TIMEOUT, loading);
  return catalogue && new Translator(catalogue, choice);
}
