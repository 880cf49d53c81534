import { digestOf } from '@/domain/protocol/digest';
import type { LiveEvent } from '@/domain/protocol/row-sets';

const BEATS_TO_FORGET = 3;

type ConnectionList = NonNullable<LiveEvent['connections']>;

/** Who is connected to one workspace and lets others see that, on this process or on a sibling. */
export class Connections {
  readonly here = new Set<string>();
  /** By person and sibling, the beats since that was last heard. A sibling that dies says no goodbye. */
  readonly #elsewhere = new Map<string, Map<string, number>>();
  readonly #shown = new Map<string, ConnectionList[number]>();
  #list: ConnectionList | undefined;
  #digest: number | undefined;
  readonly #touched = new Set<string>();

  /** Returns whether that is news. */
  setHere(userId: string, connected: boolean): boolean {
    if (this.here.has(userId) === connected) return false;
    if (connected) this.here.add(userId);
    else this.here.delete(userId);
    this.#touched.add(userId);
    return true;
  }

  setElsewhere(sibling: string, userId: string, connected: boolean): void {
    const siblings = this.#elsewhere.get(userId) ?? new Map<string, number>();
    if (connected) siblings.set(sibling, 0);
    else siblings.delete(sibling);
    if (siblings.size > 0) this.#elsewhere.set(userId, siblings);
    else this.#elsewhere.delete(userId);
    this.#touched.add(userId);
  }

  beat(): void {
    for (const [userId, siblings] of this.#elsewhere) {
      for (const [sibling, beats] of siblings) {
        if (beats + 1 < BEATS_TO_FORGET) siblings.set(sibling, beats + 1);
        else this.setElsewhere(sibling, userId, false);
      }
    }
  }

  /** As of the last changes taken. Until the next, everyone who joins shares one list. */
  shown(): ConnectionList {
    return (this.#list ??= [...this.#shown.values()]);
  }

  isShown(userId: string): boolean {
    return this.#shown.has(userId);
  }

  digest(): number {
    return (this.#digest ??= digestOf(this.#shown.keys()));
  }

  takeChanges(): ConnectionList {
    const changes = Array.from(this.#touched, (userId) => ({
      userId,
      connected: this.here.has(userId) || this.#elsewhere.has(userId),
    })).filter(({ userId, connected }) => this.#shown.has(userId) !== connected);
    this.#touched.clear();
    for (const change of changes) {
      if (change.connected) this.#shown.set(change.userId, change);
      else this.#shown.delete(change.userId);
      this.#list = undefined;
      this.#digest = undefined;
    }
    return changes;
  }
}
