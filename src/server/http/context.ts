import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { NEWCOMER_COOKIE, PASS_COOKIE, PASS_HEADER } from '@/domain/parcels/pass';
import { DAY, SECOND } from '@/domain/primitives/time';
import { CodedError, misuse } from '@/domain/validation/errors';
import { checkPass, findSessionByKey } from '../accounts/locked-sign-ins';
import { COOKIE_LIFETIME, findSession, noteUse, type Session } from '../accounts/sessions';
import { ignoreOutage } from '../db/outage';
import { isDeactivated } from '../people/people';
import { noteSync } from '../people/presence';
import { CHALLENGE_LIFETIME } from '../second-factor/challenges';
import type { Cookies } from '../second-factor/entry';
import type { Services } from '../services';

const SESSION_COOKIE = 'waypost_session';
const CHALLENGE_COOKIE = 'waypost_challenge';

export type RequestContext = {
  services: Services;
  session: Session | undefined;
  /** Its sign-in was ended from elsewhere, as opposed to having run out. */
  isRevoked: boolean;
  /** It came with a pass, good or not, and then a session cookie counts for nothing. */
  hasPass?: boolean;
  /** Whose pass it was. */
  passHolderId?: string;
  address: string;
  /** The same for all the operations of one socket. */
  request?: object;
  /** Absent on a socket. */
  reply?: Cookies & { origin: string };
};

export function requireSession(context: RequestContext): Session {
  if (!context.session) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
  return context.session;
}

/**
 * Tells a device to drop what it holds if it was signed out from elsewhere, or if its account is deactivated. The
 * second goes by the account that the request names, since a sign-in that has expired leaves no cookie.
 */
export async function requireSyncSession(context: RequestContext, accountId: string): Promise<Session> {
  if (context.session?.userId !== accountId && (await isDeactivated(context.services.db, accountId)))
    throw new CodedError('ACCESS_REVOKED', 'refusal.deactivated');
  // A tab that slept through a change of person sends the next one's pass, which says nothing of its own account.
  if (context.isRevoked && (context.passHolderId ?? accountId) === accountId)
    throw new CodedError('ACCESS_REVOKED', 'refusal.deviceRevoked');
  return requireSession(context);
}

/** A leaked token must not be able to make itself permanent or lock its owner out. */
export function requireDevice(context: RequestContext): Session {
  const session = requireSession(context);
  if (session.kind === 'token') throw new CodedError('FORBIDDEN', misuse('An API token cannot do this. Use the app.'));
  return session;
}

function cookieOf(request: FastifyRequest, name: string): string | undefined {
  return parseCookies(request.headers.cookie ?? '')[name];
}

/** A socket outlasts the pass that it was opened with, so a request's pass is checked only once. */
const passKeys = new WeakMap<FastifyRequest, string>();

async function findPassSession(
  services: Services,
  request: FastifyRequest,
  pass: string,
): Promise<Session | undefined> {
  const keyId = passKeys.get(request) ?? (await checkPass(services, pass));
  if (!keyId) return undefined;
  passKeys.set(request, keyId);
  return findSessionByKey(services, keyId);
}

export async function contextOf(
  services: Services,
  request: FastifyRequest,
  authorization: unknown = request.headers.authorization,
): Promise<RequestContext> {
  const bearer = typeof authorization === 'string' ? /^Bearer (\S+)$/i.exec(authorization)?.[1] : undefined;
  const pass = bearer ? undefined : (request.headers[PASS_HEADER]?.toString() ?? cookieOf(request, PASS_COOKIE));
  const token = bearer ?? cookieOf(request, SESSION_COOKIE);
  let session: Session | undefined;
  if (pass) session = await findPassSession(services, request, pass);
  else if (token) session = await findSession(services, token);
  const isRevoked = Boolean(session?.revoked);
  // A bot may use its token on a socket alone.
  if (session?.kind === 'token' && !isRevoked) await noteUse(services, session);
  return {
    services,
    session: isRevoked ? undefined : session,
    isRevoked,
    address: request.ip,
    request,
    ...(pass && { hasPass: true, passHolderId: session?.userId }),
  };
}

export async function httpContext(
  services: Services,
  reply: FastifyReply,
  publicUrl?: URL,
  { isMetered = false } = {},
): Promise<RequestContext> {
  const { request } = reply;
  const cookies = new Map<string, string>();
  const setCookie = (name: string, lifetime: number, token: string | null): void => {
    const cookie = serializeCookie(name, token ?? '', {
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: (request.headers.origin ?? publicUrl?.origin ?? request.protocol).startsWith('https'),
      maxAge: token ? lifetime / SECOND : 0,
    });
    reply.removeHeader('set-cookie').header('set-cookie', [...cookies.set(name, cookie).values()]);
  };
  const setSessionCookie = (token: string | null): void => setCookie(SESSION_COOKIE, COOKIE_LIFETIME, token);
  const setChallengeCookie = (token: string | null): void => setCookie(CHALLENGE_COOKIE, CHALLENGE_LIFETIME, token);
  const readers = {
    readChallengeCookie: () => cookieOf(request, CHALLENGE_COOKIE),
    readSessionCookie: () => cookieOf(request, SESSION_COOKIE),
    readNewcomerCookie: () => cookieOf(request, NEWCOMER_COOKIE),
  };

  const context = await contextOf(services, request);
  const isFirstUseToday = (context.session?.usedAt ?? 0) < services.now() - (services.now() % DAY);
  const isRenewed = context.session && (await noteUse(services, context.session));
  const usesCookie = context.session?.kind === 'device' && !request.headers.authorization && !context.hasPass;
  // The cookie would be a tenth of each metered sync. Other devices may make the day's first use over their socket.
  if (isRenewed && usesCookie && (isFirstUseToday || !isMetered)) setSessionCookie(readers.readSessionCookie() ?? null);
  if (isRenewed && context.session?.kind === 'device')
    services.background.run(noteSync(services, context.session).catch(ignoreOutage));
  const origin = publicUrl?.origin ?? request.headers.origin ?? `${request.protocol}://${request.host}`;
  return { ...context, reply: { setSessionCookie, setChallengeCookie, ...readers, origin } };
}
