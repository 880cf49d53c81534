/// <reference lib="webworker" />
import type { SyncingRegistration } from '@/browser/pwa/background-sync';

export interface SyncEvent extends ExtendableEvent {
  tag: string;
  lastChance?: boolean;
}

interface Scope extends ServiceWorkerGlobalScope {
  registration: SyncingRegistration;
}

export const scope = self as unknown as Scope;
