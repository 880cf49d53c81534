import type { Loads } from './load';

export const peopleAndStorage: Loads = {};
