import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import OidcProvider from 'oidc-provider';
import type { Api } from './api';

const CLIENT = { clientId: 'waypost', clientSecret: 'a sample secret' };
const signingKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

// The library's own page would load a font from another host.
const PAGE = `<!doctype html><title>Sample ID</title>
<form><label>Subject <input name="subject"></label><button>Allow</button></form>`;

export const BEGIN =
  'mutation($password: String, $afresh: Boolean) { beginProviderSignIn(password: $password, afresh: $afresh) { url secret } }';
const FINISH = `mutation($secret: String!, $query: String!, $invite: String, $claim: String, $reset: String) {
  finishProviderSignIn(secret: $secret, query: $query, invite: $invite, claim: $claim, reset: $reset) { id name } }`;

/** A real oidc-provider on loopback. A subject's claims are a verified email at example.org, unless `claims` has others. */
export class SampleProvider {
  claims: Record<string, object> = {};
  condition: 'up' | 'down' | 'silent' = 'up';
  /** Requests that came while it was silent. */
  held: ServerResponse[] = [];
  issuer = '';
  #oidc?: OidcProvider;
  #http = createServer((request, response) => void this.#answer(request, response));

  async start() {
    await once(this.#http.listen(0, '127.0.0.1'), 'listening');
    this.issuer = `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.#http.close().closeAllConnections();
  }

  settings(more = {}) {
    return { issuer: new URL(this.issuer), ...CLIENT, name: 'Sample ID', domains: [], ...more };
  }

  get env() {
    const { clientId, clientSecret } = CLIENT;
    return {
      OIDC_ISSUER: this.issuer,
      OIDC_CLIENT_ID: clientId,
      OIDC_CLIENT_SECRET: clientSecret,
      OIDC_NAME: 'Sample ID',
    };
  }

  /** Takes the app's address, which is known only once it listens. */
  register(origin: string) {
    this.#oidc = new OidcProvider(this.issuer, {
      clients: [
        { client_id: CLIENT.clientId, client_secret: CLIENT.clientSecret, redirect_uris: [`${origin}/sign-in`] },
      ],
      jwks: { keys: [signingKey] },
      cookies: { keys: ['a sample key'] },
      pkce: { required: () => true },
      claims: { email: ['email', 'email_verified'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
      renderError: (context, out) => void (context.body = out),
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, name: sub, email: `${sub}@example.org`, email_verified: true, ...this.claims[sub] }),
      }),
    });
  }

  async #answer(request: IncomingMessage, response: ServerResponse) {
    if (this.condition === 'down') return response.destroy();
    if (this.condition === 'silent') return this.held.push(response);
    const oidc = this.#oidc!;
    const { pathname, searchParams } = new URL(request.url!, this.issuer);
    if (!pathname.startsWith('/interaction/')) return oidc.callback()(request, response);
    const accountId = searchParams.get('subject');
    if (accountId === null) return response.setHeader('content-type', 'text/html').end(PAGE);
    if (!accountId) return oidc.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new oidc.Grant({ accountId, clientId: CLIENT.clientId });
    grant.addOIDCScope('openid email profile');
    return oidc.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  /** Does a browser's part at the provider, up to the way back. An empty subject cancels. */
  async visit(api: Api, subject: string, options = {}) {
    const { url, secret } = await api.call(BEGIN, options);
    const cookies: string[] = [];
    const follow = async (address: string) => {
      const { headers } = await fetch(new URL(address, this.issuer), {
        redirect: 'manual',
        headers: { cookie: cookies.join('; ') },
      });
      cookies.push(...headers.getSetCookie().map((cookie) => cookie.split(';')[0]!));
      return headers.get('location')!;
    };
    const back = await follow(await follow(`${await follow(url)}?subject=${subject}`));
    return { secret, query: new URL(back).search };
  }

  async signIn(api: Api, subject: string, links = {}) {
    return finish(api, { ...(await this.visit(api, subject)), ...links });
  }
}

export async function finish(api: Api, visit: object) {
  return Object.assign(api, await api.call(FINISH, visit));
}
