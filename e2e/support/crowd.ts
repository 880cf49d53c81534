import { closingAfter, reachDatabase } from '@/server/db/open';
import { readUser } from '@/server/people/people';
import { Background } from '@/server/runtime/background';
import { Committer } from '@/server/sync/commits/committer';
import type { Api } from '../../test/support/api';
import { addCrowd } from '../../test/support/crowd';
import type { ServerProcess } from '../../test/support/server-process';

/** Adds silent people to an account's workspace. The server is not told, so this comes before any device opens. */
export function addCrowdTo({ dataDir }: ServerProcess, account: Api, count?: number) {
  return closingAfter(reachDatabase({ dataDir }), async (db) => {
    const committer = new Committer({ db, background: new Background(console), now: Date.now, onChanges: () => {} });
    return addCrowd({ committer }, (await readUser(db, account.id)).workspace_id, count);
  });
}
