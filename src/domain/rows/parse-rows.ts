import * as z from 'zod/mini';
import { removalSchema, rowKinds } from './kinds';
import { isPackedMessage, unpackRows, type PackedRow } from './packed-rows';
import type { RowKind } from './row';

type Unchecked = Partial<Record<'kind' | 'of', unknown>>;

function isKnownKind(kind: unknown): kind is RowKind {
  return typeof kind === 'string' && Object.hasOwn(rowKinds, kind);
}

/** Undefined for a kind that only a newer release knows. */
function schemaOf({ kind, of }: Unchecked): z.ZodMiniType | undefined {
  if (kind === 'removal') return isKnownKind(of) && of !== 'message' ? removalSchema : undefined;
  return isKnownKind(kind) ? rowKinds[kind].schema : undefined;
}

/**
 * Checks rows, packed or not, and keeps them as they came, so that a field from a newer server is stored too.
 * It skips unknown kinds, whose scope it cannot tell. The upgrade that adds a kind fetches those.
 */
export const rowsSchema = z.pipe(
  z.custom<Unchecked[]>((rows) => Array.isArray(rows) && rows.every((row) => typeof row === 'object' && row !== null)),
  z.transform((rows, { issues }) => {
    const valid: PackedRow[] = [];
    for (const input of rows) {
      const isValid = Array.isArray(input) ? isPackedMessage(input) : schemaOf(input)?.safeParse(input).success;
      if (isValid) valid.push(input as PackedRow);
      else if (isValid === false) issues.push({ code: 'custom', input });
    }
    return unpackRows(valid);
  }),
);
