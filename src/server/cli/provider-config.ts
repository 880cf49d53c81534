import { domainToASCII } from 'node:url';
import type { Database } from '../db/tables';
import { OperatorError } from '../runtime/operator-error';
import type { ProviderSettings } from '../single-sign-on/provider';

const DEPENDENT = ['OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET', 'OIDC_NAME', 'OIDC_DOMAINS', 'OIDC_WORKSPACE'];

function readIssuer(value: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  const isLoopback = url?.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  if (!url || (url.protocol !== 'https:' && !isLoopback) || url.href !== url.origin + url.pathname)
    throw new OperatorError(
      `OIDC_ISSUER must be an https address with no query, such as https://id.example.org, not ${JSON.stringify(value)}.`,
    );
  // Given the document's own address, the library would not check which issuer it names.
  if (url.pathname.includes('/.well-known/'))
    throw new OperatorError('OIDC_ISSUER must be the issuer itself. Leave out /.well-known/openid-configuration.');
  return url;
}

function readDomain(entry: string): string {
  const domain = /^[\p{L}\p{M}\d.-]+$/u.test(entry) ? domainToASCII(entry) : '';
  if (/^[\w-]+(\.[\w-]+)+$/.test(domain)) return domain;
  throw new OperatorError(
    `OIDC_DOMAINS must list whole domains, such as example.org,ships.example.org, not ${JSON.stringify(entry)}.`,
  );
}

export function readProviderSettings(env: NodeJS.ProcessEnv): ProviderSettings | undefined {
  const read = (name: string): string | undefined => env[name]?.trim() || undefined;
  const [address, clientId, workspaceId] = [read('OIDC_ISSUER'), read('OIDC_CLIENT_ID'), read('OIDC_WORKSPACE')];
  if (!address) {
    const stray = DEPENDENT.find(read);
    if (stray) throw new OperatorError(`${stray} needs OIDC_ISSUER.`);
    return undefined;
  }
  const issuer = readIssuer(address);
  if (!clientId) throw new OperatorError('OIDC_ISSUER needs OIDC_CLIENT_ID.');
  const domains = (read('OIDC_DOMAINS')?.match(/[^\s,]+/g) ?? []).map(readDomain);
  if (workspaceId && domains.length === 0) throw new OperatorError('OIDC_WORKSPACE needs OIDC_DOMAINS.');
  const name = read('OIDC_NAME') ?? issuer.hostname;
  return { issuer, clientId, clientSecret: read('OIDC_CLIENT_SECRET'), name, domains, workspaceId };
}

export async function checkProviderWorkspace(db: Database, settings: ProviderSettings | undefined): Promise<void> {
  const id = settings?.workspaceId;
  if (!id || (await db.selectFrom('workspaces').select('id').where('id', '=', id).executeTakeFirst())) return;
  throw new OperatorError(`OIDC_WORKSPACE must be an id that waypost workspaces lists, not ${JSON.stringify(id)}.`);
}
