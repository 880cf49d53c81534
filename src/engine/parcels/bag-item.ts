import type { Phrase } from '@/domain/language/phrase';
import type { Label } from '@/domain/parcels/envelope';
import type { Wait } from '../base/wait';

export interface Standby {
  keyId: string;
  /** Of the account's database. It orders the parcels of one key. */
  revision: number;
  /** Whether it has any operation to apply, if only a mark. */
  hasWork: boolean;
  /** The account's changes that the server has not accepted, and how many of those the parcel does not deliver. */
  count: number;
  held: number;
  /** How many of the changes that it delivers have also left by hand, by the id of that parcel. */
  byHand?: Record<string, number>;
  /** The files that the server does not have, and how many of those follow in a second parcel. */
  files?: { count: number; going: number; isAgreed: boolean };
  /** When the server first took it. */
  deliveredAt?: number;
}

/** A parcel, and in time its answer. It has only what anyone can read from their outside. */
export interface BagItem {
  key: string;
  /** The answer's, once there is one. */
  label: Label;
  /** Of the bytes that the label is from. */
  fingerprint: string;
  size: number;
  state: 'waiting' | 'answered' | 'undeliverable';
  takenAt: number;
  /** It applies to what is carried for others. */
  expiresAt: number;
  triedAt?: number;
  /** The server's failures in a row, and the pause that they have led to. */
  failures?: number;
  wait?: Wait;
  /** Why it is undeliverable. */
  failure?: Phrase;
  standby?: Standby;
  /** It ends a locked account's sign-in, and leaves the bag once it has. */
  isSignOut?: true;
  /** It follows a standby parcel with its files, and is delivered only once. */
  isStandbyFiles?: true;
}

/** Whether someone has handed it in. The rest are the parcels of this browser's locked accounts. */
export function isCarried({ standby, isSignOut, isStandbyFiles }: BagItem): boolean {
  return !standby && !isSignOut && !isStandbyFiles;
}
