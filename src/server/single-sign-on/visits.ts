import * as z from 'zod/mini';
import { MINUTE } from '@/domain/primitives/time';
import { PROVIDER_RETURN_PATH } from '@/domain/protocol/app-paths';
import { CodedError } from '@/domain/validation/errors';
import { parseInput } from '@/domain/validation/fields';
import { limitNewcomers } from '../accounts/attempts';
import { requireOwnPassword, type PasswordServices } from '../accounts/credentials';
import type { Session } from '../accounts/sessions';
import { hashToken, newToken } from '../accounts/tokens';
import type { UserRecord } from '../db/tables';
import { openAccount } from './open-account';
import type { Checks, Provider } from './provider';

// A visit is a browser's trip to the provider and back. That browser keeps its secret, from which any process derives
// the state, the nonce and the PKCE verifier. So the server stores nothing for a stranger.

const VISIT_LIFETIME = 30 * MINUTE;

export interface ProviderServices extends PasswordServices {
  provider?: Provider;
}

export interface Visitor {
  address: string;
  /** The app's own. */
  origin: string;
  session: Session | undefined;
}

const token = z.nullish(z.string().check(z.maxLength(200)));

const returnSchema = z.object({
  secret: z.string().check(z.maxLength(200)),
  query: z.string().check(z.maxLength(16_000)),
  invite: token,
  claim: token,
  reset: token,
});

function requireProvider({ provider }: ProviderServices): Provider {
  if (provider) return provider;
  throw new CodedError('NOT_FOUND', 'refusal.noProvider');
}

function checksOf(secret: string, origin: string): Checks {
  return {
    redirectUrl: origin + PROVIDER_RETURN_PATH,
    state: hashToken(`state ${secret}`),
    nonce: hashToken(`nonce ${secret}`),
    verifier: hashToken(`verifier ${secret}`),
  };
}

/** Takes the password, or whoever borrowed a device could give themselves a lasting way in. */
async function requestLink(
  services: ProviderServices,
  visitor: Visitor,
  password: string,
  state: string,
): Promise<void> {
  const { session, address } = visitor;
  if (session?.kind !== 'device') throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
  await requireOwnPassword(services, { ...session, address }, password);
  await services.db
    .insertInto('identity_requests')
    .values({ user_id: session.userId, workspace_id: session.workspaceId, state })
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet({ state }))
    .execute();
}

/** The account that this visit was begun to link. */
async function findRequester(
  { db }: ProviderServices,
  { session }: Visitor,
  state: string,
): Promise<string | undefined> {
  const request = await db.selectFrom('identity_requests').selectAll().where('state', '=', state).executeTakeFirst();
  if (request && request.user_id !== session?.userId) throw new CodedError('BAD_USER_INPUT', 'refusal.visitSpent');
  return request?.user_id;
}

export async function beginVisit(
  services: ProviderServices,
  visitor: Visitor,
  { password, afresh }: { password?: string | null; afresh?: boolean | null },
): Promise<{ url: string; secret: string }> {
  const provider = requireProvider(services);
  const secret = `${services.now()}.${newToken()}`;
  const checks = checksOf(secret, visitor.origin);
  if (typeof password === 'string') await requestLink(services, visitor, password, checks.state);
  return { url: await provider.authorizationUrl(checks, afresh === true), secret };
}

/** The account that the provider's answer opens. It is a first step, like a password. */
export async function finishVisit(services: ProviderServices, visitor: Visitor, input: unknown): Promise<UserRecord> {
  const provider = requireProvider(services);
  const { secret, query, ...links } = parseInput(returnSchema, input);
  const checks = checksOf(secret, visitor.origin);
  const isRecent = Number(secret.split('.')[0]) > services.now() - VISIT_LIFETIME;
  if (!isRecent || new URLSearchParams(query).get('state') !== checks.state)
    throw new CodedError('BAD_USER_INPUT', 'refusal.visitSpent');
  const requesterId = await findRequester(services, visitor, checks.state);
  const identity = await limitNewcomers(services, visitor.address, checks.state, () =>
    provider.identify(checks, query),
  );
  return openAccount(services, { ...visitor, ...links, requesterId, identity, settings: provider.settings });
}
