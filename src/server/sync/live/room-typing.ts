import type { LiveEvent } from '@/domain/protocol/row-sets';
import { limits } from '@/domain/validation/limits';
import { inChunks } from '../../db/chunks';
import type { Background } from '../../runtime/background';
import { audience } from '../feed/audience';
import { gatheringTimeFor } from './gathering-time';
import type { LiveReader } from './live-reader';
import type { ReaderIndex } from './reader-index';

/** Tells a channel's readers who is typing. A crowd hears of one typist at a time, and nobody misses the others. */
export class RoomTyping {
  /** The crowded channels that have just had a signal. */
  readonly #resting = new Set<string>();

  constructor(
    private readonly background: Background,
    private readonly index: ReaderIndex<LiveReader>,
  ) {}

  async show(typing: NonNullable<LiveEvent['typing']>): Promise<void> {
    const name = audience.channel(typing.channelId);
    if (this.#resting.has(name)) return;
    const readers = [...this.index.hearing([name])];
    if (readers.length > limits.crowd) {
      this.#resting.add(name);
      this.background.after(gatheringTimeFor(readers.length), () => Promise.resolve(this.#resting.delete(name)));
    }
    const event = { typing };
    for (const [index, part] of inChunks(readers).entries()) {
      if (index > 0) await this.background.pause();
      for (const reader of part)
        if (reader.session.userId !== typing.userId && reader.hears(name)) reader.events.push(event);
    }
  }
}
