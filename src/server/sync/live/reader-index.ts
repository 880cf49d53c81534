/** Who hears each audience, so that a change costs nothing for those who do not. */
export class ReaderIndex<Reader> {
  readonly #readers = new Map<string, Set<Reader>>();

  set(audience: string, reader: Reader, hears: boolean): void {
    const readers = this.#readers.get(audience) ?? new Set<Reader>();
    if (hears) readers.add(reader);
    else readers.delete(reader);
    if (readers.size > 0) this.#readers.set(audience, readers);
    else this.#readers.delete(audience);
  }

  count(audience: string): number {
    return this.#readers.get(audience)?.size ?? 0;
  }

  hearing(audiences: string[]): Set<Reader> {
    const found = new Set<Reader>();
    for (const audience of new Set(audiences)) this.#readers.get(audience)?.forEach((reader) => found.add(reader));
    return found;
  }
}
