import type { KeyOf, StoreName, ValueOf } from './schema';

export type Touched = Partial<Record<StoreName, (string | number)[] | 'all'>>;

/** By store and key. Undefined stands for a record that is not there. */
export type Values = { [Name in StoreName]?: Map<KeyOf<Name>, ValueOf<Name> | undefined> };

/** Tells every tab what one committed transaction changed. */
export interface Notice {
  revision: number;
  touched: Touched;
}
