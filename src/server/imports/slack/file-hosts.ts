import { setTimeout } from 'node:timers/promises';

const FILE_HOSTS = new Set(['files.slack.com', 'files-origin.slack.com', 'slack-files.com']);

/** The way to Slack's file hosts. */
export interface FileHosts {
  fetch: (url: URL, init: RequestInit) => Promise<Response>;
  wait: (ms: number, signal: AbortSignal) => Promise<void>;
  /** How long a host may stay silent, in ms. */
  deadline: number;
}

export const slackFileHosts: FileHosts = {
  fetch: (url, init) => fetch(url, init),
  wait: (ms, signal) => setTimeout(ms, undefined, { signal }),
  deadline: 30_000,
};

/** An export can name any address, so this is all that keeps it from directing the server's requests. */
export function isSlackFileAddress(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === 'https:' && FILE_HOSTS.has(url.host) && !url.username && !url.password;
}
