import { CodedError } from '@/domain/validation/errors';
import { closingAfter } from '../db/open';
import { outageOf } from '../db/outage';
import { openFileStore } from '../files/open-store';
import type { ImportServices } from '../imports/run';
import { inEnglish } from '../language/wording';
import { createLog } from '../operating/log';
import { Background } from '../runtime/background';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { Committer } from '../sync/commits/committer';
import { countingAsServer } from '../transfer/servers-stopped';
import { readConfig } from './config';
import { chooseWorkspace, openBesideServer } from './installation';

function explain(error: unknown): never {
  if (error instanceof CodedError) {
    const { key, values } = error.phrase;
    throw new OperatorError(key === 'refusal.misuse' ? String(values?.detail) : inEnglish(error.phrase));
  }
  if (!outageOf(error)) throw error;
  throw new OperatorError(`The import has stopped: ${reasonOf(error)}\nWhat has come in stays. Run it again to go on.`);
}

/** Writes beside a server that may be running, which finds the changes at its next heartbeat. */
export async function withImportServices<Result>(
  workspace: string | undefined,
  work: (services: ImportServices, workspaceId: string) => Promise<Result>,
): Promise<Result> {
  const config = readConfig();
  return closingAfter(openBesideServer(config), async (db) => {
    const [background, now] = [new Background(createLog('warn', process.stderr)), Date.now];
    const committer = new Committer({ db, background, now, onChanges: () => undefined });
    const services = {
      db,
      committer,
      background,
      now,
      fileStore: openFileStore(config),
      maxFileBytes: config.maxFileBytes,
    };
    const workspaceId = await chooseWorkspace(db, workspace);
    return countingAsServer(config, () => work(services, workspaceId))
      .catch(explain)
      .finally(() => background.stop());
  });
}
