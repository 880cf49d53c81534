import type { Rows } from './setting';

export const administrationRows: Rows = {};
