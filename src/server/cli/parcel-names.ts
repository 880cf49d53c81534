import { createHash } from 'node:crypto';
import type { Bytes } from '@/domain/parcels/bytes';

// Names are in the form that `SharedFolder` gives them.

// Leaves room for an ending within the 255 bytes that file systems allow.
const LONGEST_STEM = 200;
/** Hidden files, and what sync tools, browsers and editors call a file until it is whole. */
const TEMPORARY = /^[.~]|~$|\.(tmp|temp|part|partial|filepart|crdownload|download|!sync|swp)$/i;
const OWN = /\.(answer-[\da-f]{12}|refused)\.txt$/;

function digestOf(source: Bytes | string): string {
  return createHash('sha256').update(source).digest('hex').slice(0, 12);
}

function stemOf(name: string): string {
  if (name.length <= LONGEST_STEM) return name;
  // The last character may have been cut in two, which some file systems refuse.
  return `${name.slice(0, LONGEST_STEM).replace(/[\xc0-\xff][\x80-\xbf]*$/, '')}-${digestOf(name)}`;
}

export function mayHoldParcels(name: string): boolean {
  return !TEMPORARY.test(name) && !OWN.test(name);
}

/** As the app names it. Such a file is meant as a parcel, whatever is left of it. */
export function isNamedAsParcel(name: string): boolean {
  return /^waypost-parcel-[a-z\d]+\.txt$/i.test(name);
}

/** It names the parcel's bytes too, since a file can hold several, or be replaced by another of its name. */
export function answerNameOf(name: string, parcel: Bytes): string {
  return `${stemOf(name)}.answer-${digestOf(parcel)}.txt`;
}

export function refusalNameOf(name: string): string {
  return `${stemOf(name)}.refused.txt`;
}
