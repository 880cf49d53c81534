const HEADER_BYTES = 1_000;
const SYNC_BYTES = 1_500;
// A quick link takes larger chunks, and a very slow one smaller.
const USUAL_CHUNK = 32_000;

/** About what uploading files of these sizes uses. Each has a request that begins it, and a sync that delivers it. */
export function costOfUploading(sizes: number[]): number {
  return sizes.reduce((sum, size) => sum + size + HEADER_BYTES * (1 + Math.ceil(size / USUAL_CHUNK)) + SYNC_BYTES, 0);
}
