// No browser tells what headers it sends, so these are measured in Chromium. `e2e/meter.spec.ts` checks them.

/** With the cookie, and without the address. */
const REQUEST_BYTES = 445;
/** The status line, and what ends the headers. */
const STATUS_BYTES = 19;
/** For answers whose headers no script sees. The app's own files carry its security policy. */
const UNSEEN_ANSWER_BYTES = { app: 900, files: 500 };
/** HTTP/2 and HTTP/3 send a header that they have sent before as a byte or two. */
const COMPRESSED_SHARE = 0.15;

let share = 1;

/** `protocol` is that of the latest request, as Resource Timing names it. */
export function noteProtocol(protocol: string): void {
  if (protocol) share = protocol.startsWith('http/1') ? 1 : COMPRESSED_SHARE;
}

function lengthOf(headers: Headers): number {
  return [...headers].reduce((sum, [name, value]) => sum + name.length + value.length + ': \r\n'.length, 0);
}

export function requestHeaderBytes(address: string, own?: HeadersInit): number {
  return Math.round(share * (REQUEST_BYTES + address.length + lengthOf(new Headers(own))));
}

export function answerHeaderBytes(headers: Headers): number {
  return Math.round(share * (STATUS_BYTES + lengthOf(headers)));
}

/** Both ways, for a request that the browser made by itself. */
export function unseenHeaderBytes(kind: keyof typeof UNSEEN_ANSWER_BYTES, address: string): number {
  return requestHeaderBytes(address) + Math.round(share * UNSEEN_ANSWER_BYTES[kind]);
}
