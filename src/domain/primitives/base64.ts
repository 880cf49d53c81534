// A call takes only so many arguments.
const BYTES_AT_A_TIME = 8_192;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_A_TIME)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_AT_A_TIME)) as string;
  return btoa(binary);
}

/** Throws if the text is not base 64. Padding may be left out. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}
