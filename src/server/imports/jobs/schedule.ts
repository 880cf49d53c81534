import { SECOND } from '@/domain/primitives/time';
import { ignoreOutage } from '../../db/outage';
import { UNUSED_FILE_LIFE } from '../../files/queries';
import { usedByImport } from '../../files/used-by';
import { endExpiredLeases } from '../../messages/import-lease';
import { takeUpJobs, type JobServices } from './run-job';

const ROUND = 5 * SECOND;

/** Hands to the sweep what was left for a week: exports that nobody went on with, and files whose messages never came. */
export async function dropAbandonedImports({ db }: Pick<JobServices, 'db'>, time: number): Promise<void> {
  const oldest = time - UNUSED_FILE_LIFE;
  await db
    .deleteFrom('import_jobs')
    .where('state', 'in', ['READY', 'STOPPED'])
    .where('created_at', '<', oldest)
    .execute();
  const open = await db
    .selectFrom('import_jobs')
    .select('id')
    .where('state', 'in', ['CHECKING', 'READY', 'RUNNING', 'STOPPED'])
    .execute();
  await db
    .updateTable('files')
    .set({ used_by: null, touched_at: 0 })
    .where('used_by', 'like', usedByImport('%'))
    .where('touched_at', '<', oldest)
    .$if(open.length > 0, (files) =>
      files.where(
        'id',
        'not in',
        open.map(({ id }) => id),
      ),
    )
    .execute();
}

/** Carries on after a server or a command that has died. */
export function scheduleImports(services: JobServices): void {
  const round = (): Promise<void> =>
    endExpiredLeases(services)
      .then(() => takeUpJobs(services))
      .catch(ignoreOutage);
  services.background.run(round());
  services.background.every(ROUND, round);
}
