import type { Entry } from '@/engine/outbox/entry';
import type { World } from './world';

/** Notes what reaches one device, so that its marks and gaps are judged without its own bookkeeping. */
export class Witness {
  /** The names of the requests that it has made, with `socket` for each that it has opened. */
  readonly requests: string[] = [];
  readonly #given = new Set<string>();
  /** By channel, the newest position in a snapshot. What lies before that is history, which need not be fetched. */
  readonly #floors = new Map<string, number>();
  readonly #judged = new Set<string>();

  constructor(
    private world: World,
    private name: string,
    private userId: string,
  ) {}

  /** Takes any answer, live event or push. */
  note({ rows, feed, channels } = {}) {
    for (const { kind, channelId, position } of [...(rows ?? []), ...(feed?.rows ?? [])])
      if (kind === 'message') this.#given.add(`${channelId}@${position}`);
    for (const { channelId, rows } of channels ?? []) {
      const newest = rows.findLast(({ kind }) => kind === 'message')?.position ?? 0;
      this.#floors.set(channelId, Math.max(newest, this.#floors.get(channelId) ?? 0));
    }
  }

  lacks(channelId: string, position: number) {
    return position > (this.#floors.get(channelId) ?? 0) && !this.#given.has(`${channelId}@${position}`);
  }

  /** G12: a mark covers all before it, so none of that may be missing, unless the person has read it elsewhere. */
  judge({ id, action: { kind, channelId, position } }: Entry) {
    if ((kind !== 'markRead' && kind !== 'markDelivered') || this.#judged.has(`${id} ${position}`)) return;
    this.#judged.add(`${id} ${position}`);
    const { readUpTo } = this.world.model;
    const key = `${this.userId} ${channelId}`;
    const isRead = kind === 'markRead';
    for (let passed = position; passed > (isRead ? (readUpTo.get(key) ?? 0) : 0); passed--)
      if (this.lacks(channelId, passed))
        return this.world.report(`${this.name}: ${kind} at ${position} passes the missing ${channelId}@${passed}`);
    if (isRead) readUpTo.set(key, Math.max(position, readUpTo.get(key) ?? 0));
  }
}
