import type { Rows } from './setting';

export const singleSignOnRows: Rows = {};
