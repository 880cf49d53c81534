/** Tells sets of ids apart, in any order, as a 32-bit sum of their FNV-1a hashes. Installed apps send it, so it is fixed. */
export function digestOf(ids: Iterable<string>): number {
  let sum = 0;
  for (const id of ids) {
    let hash = 0x811c9dc5;
    for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
    sum = (sum + hash) | 0;
  }
  return sum;
}
