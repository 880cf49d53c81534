import type { Rows } from './setting';

export const auditRows: Rows = {};
