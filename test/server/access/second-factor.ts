import type { Rows } from './setting';

export const secondFactorRows: Rows = {};
