import type { Rows } from './setting';

export const recordRows: Rows = {};
