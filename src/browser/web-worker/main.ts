import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { openDB } from 'idb';
import { SEARCH_RESULTS, wordCriteriaOf, type Search } from '@/domain/messages/search-criteria';
import type { Bytes } from '@/domain/parcels/bytes';
import { createCipher } from '@/engine/locking/cipher';
import { scanPages, type Findings, type Scan } from '@/engine/search/scan';
import { readCodes } from '../camera/read-codes';
import type { Budget } from '../photos/fitting';
import { redraw } from '../photos/redraw';

// Reading on at full speed would slow down the drawing of the first results.
const FIRST_RESULTS_PAUSE = 50;

/** Each job comes with a port of its own. */
export type Job =
  | { kind: 'hash' }
  | { kind: 'photo'; file: Blob; budget: Budget | null }
  | { kind: 'codes' }
  | { kind: 'scan'; databaseName: string; vaultKey?: Bytes; scan: Scan }
  // From an older app that is still open.
  | { kind: 'search'; databaseName: string; search: Search };

/** Buffers come in and go back, and null asks for the digest. `crypto.subtle` cannot hash in pieces. */
function hash(port: MessagePort): void {
  const state = sha256.create();
  port.onmessage = ({ data }: MessageEvent<ArrayBuffer | null>): void => {
    if (!data) return port.postMessage(bytesToHex(state.digest()));
    state.update(new Uint8Array(data));
    port.postMessage(data, [data]);
  };
}

/** Posts findings as they grow, until any message says to stop. */
async function search(port: MessagePort, job: Extract<Job, { kind: 'scan' | 'search' }>): Promise<void> {
  const scan =
    job.kind === 'scan' ? job.scan : { criteria: wordCriteriaOf(job.search), limit: SEARCH_RESULTS, known: new Map() };
  const cipher = job.kind === 'scan' && job.vaultKey ? createCipher(job.vaultKey) : undefined;
  let isWanted = true;
  port.onmessage = (): void => void (isWanted = false);
  // A database that is gone must not be made anew here, without its stores.
  const database = await openDB(job.databaseName, undefined, {
    upgrade: (_, __, ___, transaction) => transaction.abort(),
  });
  let shown: Findings['messages'] | undefined;
  try {
    for await (const findings of scanPages(database, scan, cipher)) {
      if (!isWanted) break;
      // Drawing the same results again would take longer than the search.
      if (findings.messages !== shown || findings.isComplete) port.postMessage(findings);
      if (!shown && !findings.isComplete) await new Promise((resolve) => setTimeout(resolve, FIRST_RESULTS_PAUSE));
      shown = findings.messages;
    }
  } finally {
    database.close();
  }
}

self.onmessage = ({ data: job, ports: [port] }: MessageEvent<Job>): void => {
  if (!port) return;
  if (job.kind === 'hash') return hash(port);
  if (job.kind === 'codes') return readCodes(port);
  const work =
    job.kind === 'photo' ? redraw(job.file, job.budget).then((result) => port.postMessage(result)) : search(port, job);
  work.catch(() => port.postMessage(null));
};
