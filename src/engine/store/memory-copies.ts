import type { Notice, Values } from './notice';

/** A part of the database that a layer above the store keeps in memory. */
export interface MemoryCopy {
  /** Hears of each commit before any listener does. `written` is given for this connection's own. */
  follow: (notice: Notice, written?: Values) => void;
}

/** The copies of one connection, each made at its first use. */
export class MemoryCopies implements MemoryCopy {
  readonly #byType = new Map<unknown, MemoryCopy>();

  get<Copy extends MemoryCopy>(Type: new () => Copy): Copy {
    if (!this.#byType.has(Type)) this.#byType.set(Type, new Type());
    return this.#byType.get(Type) as Copy;
  }

  follow(notice: Notice, written?: Values): void {
    for (const copy of this.#byType.values()) copy.follow(notice, written);
  }
}
