import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];

/** What an operator lets through: a range of addresses on any port, or one host, perhaps on one port. */
export type Exception = { range: Range } | { host: string; port: number | undefined };

/** Without the brackets of an IPv6 address. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'http:' ? 80 : 443));
}

export function isPlainWebAddress(url: URL): boolean {
  return /^https?:$/.test(url.protocol) && !url.username && !url.password;
}

/** Reads `10.0.0.0/8`, `::1`, `ci.internal` or `localhost:5678`. Undefined for anything else. */
export function parseException(text: string): Exception | undefined {
  if (isIP(text.split('/')[0] ?? '') && ipaddr.isValidCIDR(text)) return { range: ipaddr.parseCIDR(text) };
  const match = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?$/i.exec(isIP(text) === 6 ? `[${text}]` : text);
  if (!match || !URL.canParse(`http://${match[0]}`)) return undefined;
  return { host: hostOf(new URL(`http://${match[0]}`)), port: match[2] ? Number(match[2]) : undefined };
}

/** `process` unwraps an IPv4 address inside an IPv6 one. Tunnels and translators have ranges of their own. */
function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3')));
}

function covers(exception: Exception, url: URL, address: string): boolean {
  const parsed = ipaddr.process(address);
  if ('range' in exception) return parsed.kind() === exception.range[0].kind() && parsed.match(exception.range);
  const { host, port = portOf(url) } = exception;
  return port === portOf(url) && (host === hostOf(url) || host === parsed.toString());
}

/** Only public addresses on the web's own ports pass without an exception. `addresses` are all that its host has. */
export function mayReach(url: URL, addresses: string[], exceptions: Exception[]): boolean {
  const passes = (address: string): boolean =>
    (isPublic(address) && !url.port) || exceptions.some((exception) => covers(exception, url, address));
  return isPlainWebAddress(url) && addresses.every(passes);
}
