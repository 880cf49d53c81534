import type { Loads } from './load';

export const singleSignOn: Loads = {};
