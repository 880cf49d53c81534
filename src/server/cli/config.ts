import { isIP } from 'node:net';
import { resolve } from 'node:path';
import ipaddr from 'ipaddr.js';
import { DEFAULT_MAX_FILE_BYTES } from '@/domain/messages/files';
import { SECOND } from '@/domain/primitives/time';
import { DEFAULT_DATABASE_TIMEOUT } from '../db/postgres-client';
import { readBucketAddress, type BucketAddress } from '../files/bucket-address';
import { LOG_LEVELS, type LogLevel } from '../operating/log';
import { parseException, type Exception } from '../previews/address-guard';
import { KNOWN_PUSH_ORIGINS } from '../push/push-service';
import { OperatorError } from '../runtime/operator-error';
import type { ProviderSettings } from '../single-sign-on/provider';
import type { CertificateFiles } from './certificate';
import { readProviderSettings } from './provider-config';

export interface Config {
  host: string;
  port: number;
  dataDir: string;
  databaseUrl: string | undefined;
  databaseTimeout: number;
  bucket: BucketAddress | undefined;
  maxFileBytes: number;
  linkPreviews: boolean;
  webhookExceptions: Exception[];
  pushOrigins: string[];
  publicUrl: URL | undefined;
  certificateFiles: CertificateFiles | undefined;
  trustedProxies: string[] | undefined;
  metricsAddress: { host: string; port: number } | undefined;
  logLevel: LogLevel;
  providerSettings: ProviderSettings | undefined;
  passwordsOff: boolean;
}

export const VARIABLES_HELP = `
Variables:
  PORT, HOST         where it listens (3000, 127.0.0.1)
  DATA_DIR           the files, and the SQLite database (./data)
  DATABASE_URL       PostgreSQL instead of SQLite
  DATABASE_TIMEOUT   seconds that PostgreSQL gets for a statement while serving (10)
  FILES_URL          an S3-compatible bucket for the files, instead of DATA_DIR
  PUBLIC_URL         the address that people use
  TLS_CERT, TLS_KEY  PEM files, to serve HTTPS
  TRUST_PROXY        addresses whose forwarded headers are believed
  METRICS_PORT       serves Prometheus metrics there, on METRICS_HOST (127.0.0.1)
  LOG_LEVEL          error, warn or info (warn)
  MAX_FILE_BYTES     the largest file (2 GiB)
  LINK_PREVIEWS      on lets it fetch the titles of linked pages (off)
  WEBHOOK_ALLOW      private hosts, ranges and other ports that outgoing webhooks may reach
  PUSH_ORIGINS       the push services it may post to (those of the main browsers)
  OIDC_ISSUER        an OpenID Connect provider, with OIDC_CLIENT_ID and OIDC_CLIENT_SECRET
  OIDC_NAME          what its button calls it (its host)
  OIDC_DOMAINS       email domains whose people get an account at their first sign-in
  OIDC_WORKSPACE     the id of the workspace that those join (the first)
  PASSWORDS          off leaves only the provider (on)`;

function readPort(name: string, value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new OperatorError(`${name} must be a number from 0 to 65535, not ${JSON.stringify(value)}.`);
}

function readFileLimit(value: string): number {
  if (/^[1-9]\d{0,14}$/.test(value)) return Number(value);
  throw new OperatorError(`MAX_FILE_BYTES must be a whole number of bytes, not ${JSON.stringify(value)}.`);
}

function readSwitch(name: string, value: string | undefined): boolean {
  if (/^(1|on|true)$/i.test(value ?? '')) return true;
  if (/^(|0|off|false)$/i.test(value ?? '')) return false;
  throw new OperatorError(`${name} must be on or off, not ${JSON.stringify(value)}.`);
}

function readWebhookException(entry: string): Exception {
  const exception = parseException(entry);
  if (exception) return exception;
  throw new OperatorError(
    `WEBHOOK_ALLOW must list hosts or ranges, such as localhost:5678,10.0.0.0/8, not ${JSON.stringify(entry)}.`,
  );
}

function readPushOrigins(value: string): string[] {
  const origins = value.split(',').map((origin) => origin.trim());
  const bad = origins.find((origin) => !/^https?:\/\/(\*\.)?[\w.-]+(:\d+)?$/.test(origin));
  if (bad === undefined) return origins;
  throw new OperatorError(`PUSH_ORIGINS must list origins such as https://*.example.org, not ${JSON.stringify(bad)}.`);
}

function readPublicUrl(value: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === '/') return url;
  throw new OperatorError(
    `PUBLIC_URL must be an address with no path, such as https://chat.example.org, not ${JSON.stringify(value)}.`,
  );
}

function readDatabaseUrl(value: string): string {
  // The host may be left out, for a socket that a parameter names.
  if (/^postgres(ql)?:\/\//.test(value) && URL.canParse(value.replace('@/', '@host/'))) return value;
  throw new OperatorError(
    'DATABASE_URL must be an address such as postgres://user:password@host/database, with the password percent-encoded.',
  );
}

function readDatabaseTimeout(value: string): number {
  if (/^[1-9]\d{0,3}$/.test(value)) return Number(value) * SECOND;
  throw new OperatorError(`DATABASE_TIMEOUT must be a number of seconds from 1 to 9999, not ${JSON.stringify(value)}.`);
}

function readCertificateFiles(cert: string | undefined, key: string | undefined): CertificateFiles | undefined {
  if (cert && key) return { cert, key };
  if (cert || key) throw new OperatorError('TLS_CERT and TLS_KEY must be set together.');
  return undefined;
}

function readProxies(value: string): string[] {
  const proxies = value.split(',').map((proxy) => proxy.trim());
  const isRange = (proxy: string): boolean =>
    isIP(proxy.split('/')[0] ?? '') > 0 && ipaddr.isValidCIDR(proxy) && !/\/0+$/.test(proxy);
  const bad = proxies.find((proxy) => proxy !== 'loopback' && !isIP(proxy) && !isRange(proxy));
  if (bad === undefined) return proxies;
  throw new OperatorError(
    `TRUST_PROXY must list addresses or ranges, such as loopback,10.0.0.0/8, not ${JSON.stringify(bad)}.`,
  );
}

function readLogLevel(value: string): LogLevel {
  const level = LOG_LEVELS.find((known) => known === value);
  if (level) return level;
  throw new OperatorError(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not ${JSON.stringify(value)}.`);
}

function readPasswordsOff(value: string | undefined, hasProvider: boolean): boolean {
  if (!value || readSwitch('PASSWORDS', value)) return false;
  if (hasProvider) return true;
  throw new OperatorError('PASSWORDS=off needs OIDC_ISSUER, or nobody could sign in.');
}

/** An empty variable counts as unset. */
export function readConfig(): Config {
  const { env } = process;
  const providerSettings = readProviderSettings(env);
  return {
    host: env.HOST?.trim() || '127.0.0.1',
    port: readPort('PORT', env.PORT?.trim() || '3000'),
    dataDir: resolve(env.DATA_DIR || 'data'),
    databaseUrl: env.DATABASE_URL ? readDatabaseUrl(env.DATABASE_URL.trim()) : undefined,
    databaseTimeout: env.DATABASE_TIMEOUT ? readDatabaseTimeout(env.DATABASE_TIMEOUT.trim()) : DEFAULT_DATABASE_TIMEOUT,
    bucket: env.FILES_URL ? readBucketAddress(env.FILES_URL.trim()) : undefined,
    maxFileBytes: env.MAX_FILE_BYTES ? readFileLimit(env.MAX_FILE_BYTES.trim()) : DEFAULT_MAX_FILE_BYTES,
    linkPreviews: readSwitch('LINK_PREVIEWS', env.LINK_PREVIEWS),
    webhookExceptions: (env.WEBHOOK_ALLOW?.match(/[^\s,]+/g) ?? []).map(readWebhookException),
    pushOrigins: env.PUSH_ORIGINS ? readPushOrigins(env.PUSH_ORIGINS) : KNOWN_PUSH_ORIGINS,
    publicUrl: env.PUBLIC_URL ? readPublicUrl(env.PUBLIC_URL) : undefined,
    certificateFiles: readCertificateFiles(env.TLS_CERT, env.TLS_KEY),
    trustedProxies: env.TRUST_PROXY ? readProxies(env.TRUST_PROXY) : undefined,
    metricsAddress: env.METRICS_PORT
      ? { host: env.METRICS_HOST?.trim() || '127.0.0.1', port: readPort('METRICS_PORT', env.METRICS_PORT.trim()) }
      : undefined,
    logLevel: readLogLevel(env.LOG_LEVEL?.trim() || 'warn'),
    providerSettings,
    passwordsOff: readPasswordsOff(env.PASSWORDS?.trim(), providerSettings !== undefined),
  };
}

/** What links to this server begin with. */
export function addressOf({ host, port, publicUrl, certificateFiles }: Config): string {
  if (publicUrl) return publicUrl.origin;
  const name = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `${certificateFiles ? 'https' : 'http'}://${name}:${port}`;
}
