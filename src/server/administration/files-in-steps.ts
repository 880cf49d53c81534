import { countedFiles, type FileQuery } from '../quotas/usage';
import type { PacedRead } from '../sync/feed/read-in-steps';

const FILES_PER_STEP = 2_000;

/** The workspace's files, as queries that each cover a bounded number. */
export async function* filesInSteps({ db, workspaceId, pace }: PacedRead): AsyncGenerator<FileQuery> {
  for (let after: string | undefined = ''; after !== undefined;) {
    await pace();
    const later: FileQuery = db.selectFrom('files').where('workspace_id', '=', workspaceId).where('id', '>', after);
    const last: { id: string } | undefined = await later
      .select('id')
      .orderBy('id')
      .offset(FILES_PER_STEP - 1)
      .limit(1)
      .executeTakeFirst();
    const rest = countedFiles(db).where('workspace_id', '=', workspaceId).where('id', '>', after);
    yield last ? rest.where('id', '<=', last.id) : rest;
    after = last?.id;
  }
}
