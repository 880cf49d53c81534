import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Import } from './imports';

// A ZIP ends with the names and checksums of what it holds.
const SAMPLE_BYTES = 256 * 1024;
const SLACK_ENTRY = /(?:\/\d{4}-\d\d-\d\d|channels|users)\.json|__uploads\//;

export interface ExportSample {
  /** Undefined for a file that can be neither. */
  kind: Import['kind'] | undefined;
  /** Tells whether a file is the one whose upload was interrupted. A phone gives it a new date at each pick. */
  fingerprint: string;
}

/** Reads only a file's two ends, since it may hold gigabytes. */
export async function sampleExport(file: File): Promise<ExportSample> {
  const ends = new Uint8Array(await new Blob([file.slice(0, SAMPLE_BYTES), file.slice(-SAMPLE_BYTES)]).arrayBuffer());
  const text = new TextDecoder('latin1').decode(ends);
  const fingerprint = `${file.size}-${bytesToHex(sha256(ends))}`;
  if (/^PK[^ -~]/.test(text)) return { fingerprint, kind: SLACK_ENTRY.test(text) ? 'SLACK' : 'WHATSAPP' };
  return { fingerprint, kind: file.type === 'text/plain' || /\.txt$/i.test(file.name) ? 'WHATSAPP' : undefined };
}
