import type { Loads } from './load';

export const guests: Loads = {};
