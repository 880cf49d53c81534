import { phrase } from '@/domain/language/phrase';
import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { isPlainWebAddress } from '../previews/address-guard';
import { BlockedAddress, checkAddress, type Reach } from '../previews/guarded-request';

const MAX_CHARACTERS = 2_000;
const LOOKUP_DEADLINE = 5 * SECOND;

/** Says at once what would otherwise show at the first delivery, which checks it again. It connects to nothing. */
export async function requireDeliverable(address: string, reach: Reach): Promise<string> {
  const url = address.length <= MAX_CHARACTERS && URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !isPlainWebAddress(url)) throw new CodedError('BAD_USER_INPUT', 'refusal.notAWebAddress', 'url');
  await checkAddress(url, reach, AbortSignal.timeout(LOOKUP_DEADLINE)).catch((error: unknown) => {
    const key = error instanceof BlockedAddress ? 'refusal.addressBlocked' : 'refusal.hostUnknown';
    throw new CodedError('BAD_USER_INPUT', phrase(key, { host: url.host }), 'url');
  });
  return url.href;
}
