import type { Loads } from './load';

export const retention: Loads = {};
