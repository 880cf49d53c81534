import type { Language } from '@/domain/language/languages';
import type { Catalogue } from '@/domain/language/translator';
import addresses from './addresses.generated.json';

/** On the global object, so that the app finds what the early script has begun to fetch. */
interface LoadingScope {
  waypostCatalogues?: Partial<Record<Language, Promise<Catalogue>>>;
}

export function addressOfCatalogue(language: Language): string {
  return addresses[language];
}

async function fetchCatalogue(language: Language): Promise<Catalogue> {
  const response = await fetch(addressOfCatalogue(language));
  if (!response.ok) throw new Error(`The catalogue was answered with ${response.status}.`);
  return (await response.json()) as Catalogue;
}

/** A load that failed is made anew by the next call. */
export function loadCatalogue(language: Language): Promise<Catalogue> {
  const loads = ((globalThis as LoadingScope).waypostCatalogues ??= {});
  return (loads[language] ??= fetchCatalogue(language).catch((error: unknown) => {
    delete loads[language];
    throw error;
  }));
}
