import { audit } from '../audit/write-entry';
import type { Database } from '../db/tables';

/** An entry in the log of each workspace that the operator's command has touched: all, unless one is named. */
export async function auditCommand(
  db: Database,
  kind: 'backedUp' | 'restored' | 'filesMoved',
  onlyId?: string,
): Promise<void> {
  for (const { id } of await db.selectFrom('workspaces').select('id').execute())
    if ((onlyId ?? id) === id) await audit({ db, workspaceId: id, now: Date.now() }, { kind, actorId: null });
}
