import type { SyncOrigin } from '../sync/feed/head';

const FIRST_LEAN_PROTOCOL = 2;

/** An app that is not lean is sent every change as a whole row, and everyone's read marks and presence. */
export function isLean({ protocol = 1 }: SyncOrigin): boolean {
  return protocol >= FIRST_LEAN_PROTOCOL;
}
