import { phrase, type Phrase, type PlainKey } from '../language/phrase';
import { CodedError } from '../validation/errors';
import { limits } from '../validation/limits';

/** Why a parcel or an answer cannot be opened. Nothing has been changed. */
export class UnreadableParcel extends CodedError {
  constructor(sentence: PlainKey | Phrase) {
    super('BAD_USER_INPUT', sentence);
  }
}

export function tooLarge(limit: number = limits.parcelBytes): UnreadableParcel {
  return new UnreadableParcel(phrase('refusal.parcelTooLarge', { kilobytes: limit / 1_000 }));
}

export function altered(): UnreadableParcel {
  return new UnreadableParcel('refusal.parcelAltered');
}
