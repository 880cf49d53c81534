import type { SignInMethod } from '@/domain/audit/kinds';

interface OfAccount {
  workspace_id: string;
  user_id: string;
}

export interface SecondFactorRecord extends OfAccount {
  /** In base 32. Checking a code needs the key itself, so it cannot be hashed. */
  secret: string;
  /** The 30-second step of the last code that was accepted. Only later ones are. */
  last_step: number;
}

/** A request for a code, put to one browser. */
export interface ChallengeRecord extends OfAccount {
  holder_hash: string;
  /** How the first step of the sign-in was passed. Null for a set-up on a device that is signed in. */
  method: SignInMethod | null;
  /** Of the password's hash, so that a new password ends the challenge. */
  password_mark: string;
  salt: string;
  /** The key that is being set up, if any. */
  new_secret: string | null;
  /** Of the code that answered it, so that a request whose answer was lost can be repeated. */
  answer_hash: string | null;
  expires_at: number;
}

export interface SecondFactorTables {
  second_factors: SecondFactorRecord;
  recovery_codes: OfAccount & { code_hash: string };
  challenges: ChallengeRecord;
}
