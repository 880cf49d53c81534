import { advance, compareVersions, includes, type Dot, type VersionVector } from './version-vector';

export interface Versioned<Value> {
  value: Value;
  version: VersionVector;
}

export interface Revision<Value> {
  value: Value;
  /** What its author saw when they began. */
  base: Versioned<Value>;
  dot: Dot;
}

export type Merge<Value> = (base: Value, local: Value, remote: Value) => { value: Value } | null;

export type Reconciled<Value> = { kind: 'unchanged' } | { kind: 'conflict' } | ({ kind: 'changed' } & Versioned<Value>);

export function isSameValue(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

/** Three-way merge of a value that has no parts. */
export function mergeWhole<Value>(base: Value, local: Value, remote: Value): { value: Value } | null {
  if (isSameValue(local, remote) || isSameValue(local, base)) return { value: remote };
  return isSameValue(remote, base) ? { value: local } : null;
}

/** Tells a stale repeat, a successor and a concurrent change apart, with no clock. */
export function reconcile<Value>(
  current: Versioned<Value>,
  revision: Revision<Value>,
  merge: Merge<Value>,
): Reconciled<Value> {
  if (includes(current.version, revision.dot)) return { kind: 'unchanged' };

  const ordering = compareVersions(revision.base.version, current.version);
  const isSuccessor = ordering === 'equal' || ordering === 'after';
  const merged = isSuccessor ? revision : merge(revision.base.value, revision.value, current.value);
  if (!merged) return { kind: 'conflict' };
  if (isSameValue(merged.value, current.value)) return { kind: 'unchanged' };
  return {
    kind: 'changed',
    value: merged.value,
    version: advance(current.version, revision.dot, revision.base.version),
  };
}
