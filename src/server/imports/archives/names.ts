import { isUtf8 } from 'node:buffer';
import { getFileNameLowLevel, type ExtraField } from 'yauzl';
import { normalize } from '@/domain/text/normalize';

const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\._[^/]*$|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/;

/** Slack writes UTF-8 without the flag that says so, and macOS decomposes letters. Other bytes are read as ZIP says. */
export function decodeName(raw: Buffer, extraFields: ExtraField[] = []): string {
  const name = isUtf8(raw) ? raw.toString() : getFileNameLowLevel(0, raw, extraFields, true);
  return normalize(name, 'NFC')
    .replaceAll('\\', '/')
    .replace(/^(?:\.?\/)+/, '');
}

/** What a file manager adds to a folder or a ZIP. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** Takes off the folders that hold everything, which zipping an unpacked export again adds. */
export function dropTopFolders(entries: { name: string }[]): void {
  const parentOf = (path: string): string => path.slice(0, path.slice(0, -1).lastIndexOf('/') + 1);
  let top = parentOf(entries[0]?.name ?? '');
  for (const { name } of entries) while (!name.startsWith(top)) top = parentOf(top);
  if (top) for (const entry of entries) entry.name = entry.name.slice(top.length);
}
