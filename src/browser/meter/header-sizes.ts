// No browser tells what headers it sends, so these are measured, in Chromium through a counting relay.

/** With the cookie, and without the address. */
const REQUEST_BYTES = 560;
/** The status line, and what ends the headers. */
const STATUS_BYTES = 19;
/** For an answer whose headers no script sees. */
const ANSWER_BYTES = 500;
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

export function answerHeaderBytes(headers?: Headers): number {
  return Math.round(share * (headers ? STATUS_BYTES + lengthOf(headers) : ANSWER_BYTES));
}
