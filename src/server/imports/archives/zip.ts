import { constants } from 'node:fs';
import { fromRandomAccessReaderPromise, type Entry, type ZipFile } from 'yauzl';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { StoreUnavailable } from '../../files/file-store';
import { damagedEntry, type Archive } from './archive';
import { checkEntryCount, Tally } from './limits';
import { decodeName, dropTopFolders, isClutter } from './names';
import type { ZipBytes } from './zip-bytes';
import { ZipEntry } from './zip-entry';

const DIRECTORY_RECORD = Buffer.from('PK\x01\x02');

export async function openZip(bytes: ZipBytes, size: number): Promise<Archive> {
  try {
    const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
    const file = await fromRandomAccessReaderPromise(bytes, size, options);
    return { ...(await listEntries({ file, bytes })), close: () => bytes.source.close() };
  } catch (error) {
    const isExplained = error instanceof CodedError || error instanceof StoreUnavailable;
    const refusal = isExplained ? error : await whyUnopened(error, bytes);
    await bytes.source.close();
    throw refusal;
  }
}

async function listEntries(zip: { file: ZipFile; bytes: ZipBytes }): Promise<Omit<Archive, 'close'>> {
  const { file, bytes } = zip;
  checkEntryCount(file.entryCount);
  const tally = new Tally(file.fileSize);
  const entries: ZipEntry[] = [];
  let links = 0;
  let packedBytes = 0;
  await countOneMore(file, bytes);
  for await (const entry of file.eachEntry()) {
    const name = decodeName(entry.fileNameRaw, entry.extraFields);
    tally.add(name, entry.uncompressedSize);
    packedBytes += entry.compressedSize;
    // Entries that share their bytes would be read again and again.
    if (packedBytes > file.fileSize) throw damagedEntry(name);
    await countOneMore(file, bytes);
    if (name === '' || name.endsWith('/') || isClutter(name)) continue;
    if (isLink(entry)) links++;
    else entries.push(new ZipEntry(name, readable(entry, name), zip));
  }
  dropTopFolders(entries);
  return { entries, links };
}

/** Some tools let the count of entries wrap round at 65,536. Trusting it would silently lose the rest. */
async function countOneMore(file: ZipFile, bytes: ZipBytes): Promise<void> {
  if (file.entriesRead < file.entryCount) return;
  const next = await bytes.at(Number(file.readEntryCursor), DIRECTORY_RECORD.length);
  if (next.equals(DIRECTORY_RECORD)) file.entryCount++;
}

function isLink(entry: Entry): boolean {
  return ((entry.externalFileAttributes >>> 16) & constants.S_IFMT) === constants.S_IFLNK;
}

function readable(entry: Entry, name: string): Entry {
  if (entry.isEncrypted()) throw new CodedError('BAD_USER_INPUT', 'refusal.archiveEncrypted');
  if (!entry.canDecodeFileData()) throw new CodedError('BAD_USER_INPUT', phrase('refusal.archiveMethod', { name }));
  return entry;
}

async function whyUnopened(error: unknown, bytes: ZipBytes): Promise<CodedError> {
  const start = (await bytes.at(0, 5).catch(() => '')).toString();
  if (start === '%PDF-') return new CodedError('BAD_USER_INPUT', 'refusal.archiveIsPdf');
  // The last part of a split ZIP begins with anything.
  const isZip = start.startsWith('PK') || String(error).includes('multi-disk');
  if (!isZip) return new CodedError('BAD_USER_INPUT', 'refusal.archiveNotZip');
  const isEncrypted = String(error).includes('strong encryption');
  return new CodedError('BAD_USER_INPUT', isEncrypted ? 'refusal.archiveEncrypted' : 'refusal.archiveDamaged');
}
