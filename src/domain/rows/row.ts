import type * as z from 'zod/mini';
import type { removalSchema, rowKinds } from './kinds';

export type RowKind = keyof typeof rowKinds;
type RowsByKind = { [Kind in RowKind]: { kind: Kind } & z.output<(typeof rowKinds)[Kind]['schema']> };
export type RowOf<Kind extends RowKind> = Extract<RowsByKind[RowKind], { kind: Kind }>;

export type MessageRow = RowOf<'message'>;

/** Messages are stored in pages, and rows of these kinds one by one under their ids. */
export type KeyedKind = Exclude<RowKind, 'message'>;

export type Removal<Kind extends KeyedKind = KeyedKind> = z.output<typeof removalSchema> & {
  kind: 'removal';
  of: Kind;
};

export type KeyedRow = RowOf<KeyedKind> | Removal;
export type Row = KeyedRow | MessageRow;
