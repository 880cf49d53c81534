import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '@/domain/primitives/time';
import { isPostgres } from '../db/dialects';
import { outageOf } from '../db/outage';
import { FileDisk } from '../files/disk';
import { inEnglish } from '../language/wording';
import type { Services } from '../services';

const CHECK_TIMEOUT = 2 * SECOND;
const LEAST_FREE_BYTES = 1024 ** 2;

const DISK_FULL = inEnglish('refusal.diskFull');
const NO_DATABASE = 'The database cannot be reached.';
const NO_FOLDER = 'The folder for files cannot be written to.';

/** A check resolves with what is wrong, if anything. One that fails or takes too long means `otherwise`. */
function problemIn(check: Promise<string | null>, otherwise: string): Promise<string | null> {
  return Promise.race([check, sleep(CHECK_TIMEOUT, otherwise, { ref: false })]).catch((error: unknown) =>
    outageOf(error) === 'full' ? DISK_FULL : otherwise,
  );
}

async function checkDatabase({ db, siblings, writeCheck }: Services): Promise<string | null> {
  await db.selectFrom('workspaces').select('id').limit(1).execute();
  await writeCheck.require();
  return siblings.isReachable ? null : NO_DATABASE;
}

/** A disk that only refuses uploads is no reason to turn messages away too, and neither is a bucket that is down (G13). */
async function checkDisk({ db, fileStore }: Services): Promise<string | null> {
  if (!(fileStore instanceof FileDisk)) return null;
  await fileStore.requireWritable();
  return isPostgres(db) || (await fileStore.space()).free >= LEAST_FREE_BYTES ? null : DISK_FULL;
}

/** `/healthz` says that the process lives, so that it is not restarted for the database's sake. `/readyz` says that it can work. */
export function healthRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  app.get('/healthz', () => 'ok');
  app.get('/readyz', async (_, reply) => {
    const [ofDatabase, ofDisk] = await Promise.all([
      problemIn(checkDatabase(services), NO_DATABASE),
      problemIn(checkDisk(services), NO_FOLDER),
    ]);
    const problem = ofDatabase ?? ofDisk;
    reply.header('cache-control', 'no-store');
    return problem ? reply.code(503).send(problem) : 'ok';
  });
  done();
}
