import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

// `crypto.subtle` cannot hash in pieces, and plain HTTP does not have it.

/** Each message brings a port for one file: buffers come in and go back, and null asks for the digest. */
self.onmessage = ({ ports: [port] }: MessageEvent): void => {
  if (!port) return;
  const hash = sha256.create();
  port.onmessage = ({ data }: MessageEvent<ArrayBuffer | null>): void => {
    if (!data) return port.postMessage(bytesToHex(hash.digest()));
    hash.update(new Uint8Array(data));
    port.postMessage(data, [data]);
  };
};
