import type { Loads } from './load';

export const record: Loads = {};
