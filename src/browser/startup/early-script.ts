import { chooseLanguage } from '@/domain/language/languages';
import { beginReading, readEarly, resultOf } from '@/engine/store/early-read';
import type { Registry } from '../account/registry';
import { loadCatalogue } from '../language/load-catalogue';
import { setPageLanguage } from '../language/page-language';
import { localKeys, readLocal } from '../storage/local-storage';
import { databaseNameOf, REGISTRY_DATABASE, REGISTRY_KEY, REGISTRY_STORE } from '../storage/names';
import type { EarlyScope } from './take-early-read';

// The build puts this into the shell's head, so that the disk is read and the catalogue fetched while the app's scripts load.

async function read(): NonNullable<EarlyScope['waypostEarlyRead']> {
  // The registry's copy in localStorage names the account at once. `takeEarlyRead` checks it against the registry.
  const accountId = (JSON.parse(readLocal(localKeys.registry) ?? 'null') as Registry | null)?.account?.id;
  if (!accountId) return null;
  const channelId = /^\/chat\/([^/]+)/.exec(location.pathname)?.[1] ?? readLocal(localKeys.lastChannel(accountId));
  const guess = channelId ? { channelId, page: Number(readLocal(localKeys.lastPage(accountId))) } : null;
  const [values, registry] = await Promise.all([
    beginReading(indexedDB, databaseNameOf(accountId)).then((transaction) => readEarly(transaction, guess)),
    beginReading(indexedDB, REGISTRY_DATABASE).then((transaction) =>
      resultOf<unknown>(transaction.objectStore(REGISTRY_STORE).get(REGISTRY_KEY)),
    ),
  ]);
  return values && { accountId, registry, values };
}

// After a failure the app reads for itself, and explains whatever is wrong.
(globalThis as EarlyScope).waypostEarlyRead = read().catch(() => null);

const { language } = chooseLanguage(readLocal(localKeys.language), navigator.languages);
setPageLanguage(language);
// The app asks again if this fails.
loadCatalogue(language).catch(() => undefined);
