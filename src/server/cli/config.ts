import { resolve } from 'node:path';
import { DEFAULT_MAX_FILE_BYTES } from '@/domain/files';
import { KNOWN_PUSH_ORIGINS } from '../push/push-service';

export interface Config {
  host: string;
  port: number;
  dataDir: string;
  maxFileBytes: number;
  linkPreviews: boolean;
  pushOrigins: string[];
  publicUrl: URL | undefined;
}

/** A mistake the operator can fix. It is printed as one line, without a stack. */
export class StartupError extends Error {}

function readPort(value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new StartupError(`PORT must be a number from 0 to 65535, not ${JSON.stringify(value)}.`);
}

function readFileLimit(value: string): number {
  if (/^[1-9]\d{0,14}$/.test(value)) return Number(value);
  throw new StartupError(`MAX_FILE_BYTES must be a whole number of bytes, not ${JSON.stringify(value)}.`);
}

function readSwitch(name: string, value: string | undefined): boolean {
  if (/^(1|on|true)$/i.test(value ?? '')) return true;
  if (/^(|0|off|false)$/i.test(value ?? '')) return false;
  throw new StartupError(`${name} must be on or off, not ${JSON.stringify(value)}.`);
}

function readPushOrigins(value: string): string[] {
  const origins = value.split(',').map((origin) => origin.trim());
  const bad = origins.find((origin) => !/^https?:\/\/(\*\.)?[\w.-]+(:\d+)?$/.test(origin));
  if (bad === undefined) return origins;
  throw new StartupError(`PUSH_ORIGINS must list origins such as https://*.example.org, not ${JSON.stringify(bad)}.`);
}

function readPublicUrl(value: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === '/') return url;
  throw new StartupError(
    `PUBLIC_URL must be an address with no path, such as https://chat.example.org, not ${JSON.stringify(value)}.`,
  );
}

/** An empty variable counts as unset. */
export function readConfig(env: Record<string, string | undefined>): Config {
  if (env.DATABASE_URL) {
    throw new StartupError('DATABASE_URL is set, but this release stores its data in SQLite only. Unset it.');
  }
  return {
    host: env.HOST?.trim() || '127.0.0.1',
    port: readPort(env.PORT?.trim() || '3000'),
    dataDir: resolve(env.DATA_DIR || 'data'),
    maxFileBytes: env.MAX_FILE_BYTES ? readFileLimit(env.MAX_FILE_BYTES.trim()) : DEFAULT_MAX_FILE_BYTES,
    linkPreviews: readSwitch('LINK_PREVIEWS', env.LINK_PREVIEWS),
    pushOrigins: env.PUSH_ORIGINS ? readPushOrigins(env.PUSH_ORIGINS) : KNOWN_PUSH_ORIGINS,
    publicUrl: env.PUBLIC_URL ? readPublicUrl(env.PUBLIC_URL) : undefined,
  };
}
