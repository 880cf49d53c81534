import type { FastifyBaseLogger } from 'fastify';
import * as client from 'openid-client';
import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { identityOf, type Identity } from './identity';

const TIMEOUT_SECONDS = 5;

export interface ProviderSettings {
  issuer: URL;
  clientId: string;
  /** A public client has none. */
  clientSecret?: string;
  name: string;
  /** In ASCII. A verified email at one of these gets an account at its first sign-in. */
  domains: string[];
  /** Where those accounts are made, if not in the first workspace. */
  workspaceId?: string;
}

/** What ties the provider's answer to one visit. */
export interface Checks {
  redirectUrl: string;
  state: string;
  nonce: string;
  verifier: string;
}

function authenticateWith(secret: string | undefined): client.ClientAuth {
  if (!secret) return client.None();
  // Providers differ in how they decode the Basic header, so the body is the safer place where both are offered.
  return (server, ...rest) => {
    const takesBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (takesBody ? client.ClientSecretPost : client.ClientSecretBasic)(secret)(server, ...rest);
  };
}

/** A fetch that fails throws a TypeError. */
function isOutage(error: unknown): boolean {
  if (!(error instanceof client.ClientError)) return error instanceof TypeError;
  return error.code === 'OAUTH_TIMEOUT' || (error.cause instanceof Response && error.cause.status >= 500);
}

/** The OpenID Connect provider. It is asked only when someone signs in or an admin looks, so nothing else waits for it. */
export class Provider {
  #discovering: Promise<client.Configuration> | undefined;

  constructor(
    readonly settings: ProviderSettings,
    private readonly log: FastifyBaseLogger,
  ) {}

  answers(): Promise<boolean> {
    return this.#discover().then(
      () => true,
      () => false,
    );
  }

  async authorizationUrl({ redirectUrl, state, nonce, verifier }: Checks, isAfresh: boolean): Promise<string> {
    const configuration = await this.#discover();
    const parameters = {
      redirect_uri: redirectUrl,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...(isAfresh && { prompt: 'login' }),
    };
    try {
      return client.buildAuthorizationUrl(configuration, parameters).href;
    } catch (error) {
      throw this.#failure(error, 'refusal.providerFailed');
    }
  }

  /** Takes the query that the browser came back with. */
  async identify({ redirectUrl, state, nonce, verifier }: Checks, query: string): Promise<Identity> {
    const configuration = await this.#discover();
    try {
      const tokens = await client.authorizationCodeGrant(
        configuration,
        Object.assign(new URL(redirectUrl), { search: query }),
        { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier },
      );
      const claims = tokens.claims();
      if (!claims) throw new Error('The answer has no ID token.');
      const isEnough = 'email_verified' in claims || !configuration.serverMetadata().userinfo_endpoint;
      const info = isEnough ? {} : await client.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      // An email and the word that it is verified have to come from the same answer.
      return identityOf(claims.iss, claims.sub, 'email' in info ? { ...claims, ...info } : claims);
    } catch (error) {
      if (error instanceof client.AuthorizationResponseError && error.error === 'access_denied')
        throw new CodedError('FORBIDDEN', phrase('refusal.providerDenied', { provider: this.settings.name }));
      throw this.#failure(error, isOutage(error) ? 'refusal.providerDown' : 'refusal.providerFailed');
    }
  }

  /** Asks each time, so that a provider which is down gives a sentence, and not the browser's error page. */
  #discover(): Promise<client.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings;
    // The settings allow plain HTTP on loopback alone.
    const execute = issuer.protocol === 'http:' ? [client.allowInsecureRequests] : [];
    return (this.#discovering ??= client
      .discovery(issuer, clientId, undefined, authenticateWith(clientSecret), { timeout: TIMEOUT_SECONDS, execute })
      .catch((error: unknown) => Promise.reject(this.#failure(error, 'refusal.providerDown')))
      .finally(() => (this.#discovering = undefined)));
  }

  #failure(error: unknown, key: 'refusal.providerDown' | 'refusal.providerFailed'): CodedError {
    const isNamed = error instanceof client.ResponseBodyError || error instanceof client.AuthorizationResponseError;
    this.log.warn(
      { err: error, answer: isNamed ? error.error.slice(0, 100) : undefined },
      'The sign-in provider failed',
    );
    return new CodedError('CONFLICT', phrase(key, { provider: this.settings.name }));
  }
}
