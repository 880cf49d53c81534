import type { Loads } from './load';

export const audit: Loads = {};
