import type { Loads } from './load';

export const secondFactor: Loads = {};
