import { access, constants, opendir } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '@/domain/primitives/time';
import { closingAfter } from '../db/open';
import { stopOnSignals } from '../operating/graceful-stop';
import { createLog } from '../operating/log';
import { answerParcel } from '../parcels/answer-parcel';
import { internet } from '../previews/guarded-request';
import { OperatorError, reasonOf } from '../runtime/operator-error';
import { closeServices, openServices, type Services } from '../services';
import { readConfig } from './config';
import { openBesideServer } from './installation';
import { ParcelFolder, type FolderNews } from './parcel-folder';
import { SharedFolder } from './shared-folder';

// It looks instead of listening, since network shares and many sync tools give no notice of a change.
const LOOK_INTERVAL = SECOND;

async function requireFolder(path: string): Promise<void> {
  try {
    await (await opendir(path)).close();
    await access(path, constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new OperatorError(`${JSON.stringify(path)} must be a folder that this user can write to: ${reasonOf(error)}`);
  }
}

function openFolder(services: Services, path: string, tell: (news: FolderNews) => void): ParcelFolder {
  const answer = answerParcel.bind(null, services);
  return new ParcelFolder(new SharedFolder(path), { answer, tell, now: services.now });
}

function print({ outcome, line }: FolderNews): void {
  console[outcome === 'failed' ? 'error' : 'log'](line);
}

async function answerOnce(services: Services, path: string): Promise<void> {
  const outcomes = new Set<FolderNews['outcome']>();
  await openFolder(services, path, (news) => {
    outcomes.add(news.outcome);
    print(news);
  }).look();
  if (outcomes.size === 0) console.log('There is no new parcel in that folder.');
  if (outcomes.has('failed')) throw new OperatorError('Some parcels have no answer yet. Run it again to go on.');
}

async function keepAnswering(services: Services, path: string): Promise<void> {
  // While watching, a file that is still arriving is no news.
  const folder = openFolder(services, path, (news) => news.outcome !== 'incomplete' && print(news));
  const stop = new AbortController();
  stopOnSignals(() => Promise.resolve(stop.abort()), services.log);
  console.log(`Watching ${path} for parcels. Stop with Ctrl+C.`);
  let lastTrouble: string | undefined;
  while (!stop.signal.aborted) {
    // A memory stick or a share can go away and come back.
    const trouble = await folder.look(stop.signal).then(() => undefined, reasonOf);
    if (trouble && trouble !== lastTrouble) console.error(`Waiting for the folder to come back: ${trouble}`);
    lastTrouble = trouble;
    await sleep(LOOK_INTERVAL, undefined, { signal: stop.signal }).catch(() => undefined);
  }
}

/** It commits and pushes as a server does. One that runs on SQLite finds the changes at its next heartbeat. */
export async function answerFolder(path: string, { watch }: { watch?: boolean }): Promise<void> {
  const config = readConfig();
  await requireFolder(path);
  await closingAfter(openBesideServer(config, config.databaseTimeout), async (db) => {
    const services = await openServices({
      ...config,
      db,
      log: createLog(config.logLevel, process.stderr),
      now: Date.now,
      previewNetwork: config.linkPreviews ? internet : undefined,
    });
    await (watch ? keepAnswering : answerOnce)(services, path).finally(() => closeServices(services));
  });
}
