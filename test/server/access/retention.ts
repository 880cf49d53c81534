import type { Rows } from './setting';

export const retentionRows: Rows = {};
