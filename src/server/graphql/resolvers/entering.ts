import type { SignInMethod } from '@/domain/audit/kinds';
import { CodedError, misuse } from '@/domain/validation/errors';
import type { UserRecord } from '../../db/tables';
import type { RequestContext } from '../../http/context';
import { endFirstStep, type Entrant } from '../../second-factor/entry';

export function entrantOf({ services, session, hasPass, address, reply }: RequestContext): Entrant {
  if (!reply) throw new CodedError('BAD_USER_INPUT', misuse('Sign in over HTTP, which can set the cookie.'));
  return { services, session, hasPass, address, cookies: reply };
}

/** Every way in goes through here. `identify` is its first step. */
export async function enter(
  context: RequestContext,
  method: SignInMethod,
  identify: () => Promise<UserRecord>,
): Promise<UserRecord> {
  const entrant = entrantOf(context);
  const user = await identify();
  if (await endFirstStep(entrant, user, method)) return user;
  // Only scripts and older apps show this sentence.
  throw new CodedError('SECOND_FACTOR_REQUIRED', 'refusal.secondFactorRequired');
}
