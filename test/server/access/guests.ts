import type { Rows } from './setting';

export const guestsRows: Rows = {};
