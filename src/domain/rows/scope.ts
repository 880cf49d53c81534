import { rowKinds, type RowRules, type Scope } from './kinds';
import type { KeyedKind, KeyedRow, Row, RowKind } from './row';

export type KindIn<Wanted extends Scope> = {
  [Kind in RowKind]: (typeof rowKinds)[Kind]['scope'] extends Wanted ? Kind : never;
}[RowKind];

type Unsequenced<Each = Row> = Each extends Row ? Omit<Each, 'seq'> : never;

/** The kind of a row, or of the row that it removes. */
export function kindOf(row: Unsequenced<KeyedRow>): KeyedKind {
  return row.kind === 'removal' ? row.of : row.kind;
}

function rulesOf(kind: RowKind): RowRules<Unsequenced> {
  return rowKinds[kind] as RowRules<Unsequenced>;
}

/** Who receives this very row. A removal goes to the scope of its kind. */
export function scopeOf(row: Unsequenced): Scope {
  if (row.kind === 'removal') return rowKinds[row.of].scope;
  return rulesOf(row.kind).isPublic?.(row) ? 'workspace' : rowKinds[row.kind].scope;
}

/** For a row of a channel's scope. */
export function channelIdOf(row: Unsequenced): string {
  return row.kind === 'message' ? row.channelId : row.id.replace(/:.*/s, '');
}

export function hasEnded(row: Unsequenced): boolean {
  return row.kind === 'removal' || (rulesOf(row.kind).hasEnded?.(row) ?? false);
}

export function lapseOf(row: Unsequenced): number | null {
  return row.kind === 'removal' ? null : (rulesOf(row.kind).lapsesAt?.(row) ?? null);
}

/** The kinds of which some rows have one of these scopes, without messages. */
export function keyedKindsIn(...scopes: Scope[]): KeyedKind[] {
  return (Object.keys(rowKinds) as RowKind[])
    .filter((kind) => kind !== 'message')
    .filter(
      (kind) => scopes.includes(rowKinds[kind].scope) || (scopes.includes('workspace') && rulesOf(kind).isPublic),
    );
}

export function memberRowId(channelId: string, userId: string): string {
  return `${channelId}:${userId}`;
}

/** The id of a row about one message. */
export function messageRowId({ channelId, messageId }: { channelId: string; messageId: string }): string {
  return `${channelId}:${messageId}`;
}

/** Whether a device merges rows of this kind into their message, instead of keeping them. */
export function changesMessage(kind: RowKind): boolean {
  return rulesOf(kind).changesMessage === true;
}

/** What a channel's snapshot holds besides its messages, which have the other kinds in them. */
export function storedKindsOfChannel(): KeyedKind[] {
  return keyedKindsIn('channel').filter((kind) => !changesMessage(kind));
}
