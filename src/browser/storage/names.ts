// Installed apps have stored data and registered tags under these names, so they cannot change.

export const REGISTRY_DATABASE = 'waypost';
export const REGISTRY_STORE = 'registry';
export const REGISTRY_KEY = 'current';

export const METER_DATABASE = 'waypost-meter';

export const SHARED_CACHE = 'waypost-shared';

export const databaseNameOf = (accountId: string): string => `waypost-${accountId}`;
export const vaultNameOf = (accountId: string): string => `waypost-vault-${accountId}`;
export const imageCacheNameOf = (accountId: string): string => `waypost-images-${accountId}`;

export const syncTags = { messages: 'sync-messages', settings: 'sync-settings', uploads: 'sync-uploads' } as const;
export const PERIODIC_SYNC_TAG = 'sync-all';
