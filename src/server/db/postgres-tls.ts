import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
type Mode = (typeof MODES)[number];

const FILE_PARAMETERS = { sslrootcert: 'root.crt', sslcert: 'postgresql.crt', sslkey: 'postgresql.key' };
const TLS_PARAMETER = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|sslnegotiation|uselibpqcompat)=/;

/** The driver's own spellings, which libpq does not have. */
const DRIVER_MODES: Record<string, Mode | undefined> = {
  'no-verify': 'require',
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
};

export type Tls = ConnectionOptions | false;

export interface TlsPlan {
  /** Without the parameters for TLS, which the driver would read in its own way. */
  connectionString: string;
  /** What to try first, and what to try if the server refuses that. */
  choices: [first: Tls, second?: Tls];
  sslnegotiation: 'direct' | undefined;
}

function settingOf(parameters: URLSearchParams, name: string): string | undefined {
  return parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
}

function readMode(parameters: URLSearchParams): Mode {
  // Whoever names a certificate but no mode expects a check.
  const implied =
    ['sslnegotiation', ...Object.keys(FILE_PARAMETERS)].some((name) => parameters.has(name)) ||
    process.env.PGSSLROOTCERT === 'system';
  const given =
    parameters.get('sslmode') || parameters.get('ssl') || process.env.PGSSLMODE || (implied ? 'verify-full' : 'prefer');
  const mode = MODES.find((known) => known === (DRIVER_MODES[given] ?? given));
  if (mode) return mode;
  throw new Error(`Its sslmode must be one of ${MODES.join(', ')}, not ${JSON.stringify(given)}.`);
}

function readPem(parameters: URLSearchParams, name: keyof typeof FILE_PARAMETERS): string | undefined {
  const usual = join(homedir(), '.postgresql', FILE_PARAMETERS[name]);
  const path = settingOf(parameters, name) ?? (existsSync(usual) ? usual : undefined);
  return path === undefined || path === 'system' ? undefined : readFileSync(path, 'utf8');
}

function readOptions(parameters: URLSearchParams, mode: Mode): ConnectionOptions {
  const ca = readPem(parameters, 'sslrootcert');
  const files = { ca, cert: readPem(parameters, 'sslcert'), key: readPem(parameters, 'sslkey') };
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  const trustsPublic = settingOf(parameters, 'sslrootcert') === 'system' || (mode === 'verify-ca' && !ca);
  if (mode === 'verify-full' || trustsPublic) return files;
  return ca ? { ...files, checkServerIdentity: () => undefined } : { ...files, rejectUnauthorized: false };
}

function readChoices(parameters: URLSearchParams): TlsPlan['choices'] {
  const mode = readMode(parameters);
  if (mode === 'disable') return [false];
  const options = readOptions(parameters, mode);
  if (mode === 'allow') return [false, options];
  return mode === 'prefer' ? [options, false] : [options];
}

/** Reads `sslmode` and its relatives as libpq does. The driver takes every mode but `disable` for `verify-full`. */
export function planTls(url: string): TlsPlan {
  const [address = '', query = ''] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const others = query.split('&').filter((pair) => !TLS_PARAMETER.test(pair));
  return {
    connectionString: `${address}?${others.join('&')}`,
    choices: readChoices(parameters),
    sslnegotiation: parameters.get('sslnegotiation') === 'direct' ? 'direct' : undefined,
  };
}
