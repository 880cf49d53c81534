import { pageOf } from '@/domain/rows/pages';
import type { MessageRow } from '@/domain/rows/row';
import { keyOfPage, pageKey, type Place } from '../store/keys';
import { readPage } from '../store/pages';
import type { PageUse } from '../store/schema';
import type { Transaction } from '../store/transaction';

interface IndexedPage {
  stamp: string;
  whole: boolean;
  messages: MessageRow[];
}

function hasFiles({ attachments, announced = [] }: MessageRow): boolean {
  return attachments.length + announced.length > 0;
}

/** Remembers the few messages of each page that matter to keeping, so that a long channel is unpacked only once. */
export class PageIndex {
  readonly #pages = new Map<string, IndexedPage>();

  /** Whether a change to this page could change an answer. */
  knows(key: string): boolean {
    return this.#pages.has(key);
  }

  /** Gives only the messages that have files. */
  pageWithFiles(transaction: Transaction, use: PageUse): Promise<IndexedPage> {
    return this.#read(transaction, keyOfPage(use), use, hasFiles);
  }

  async messageAt(transaction: Transaction, { channelId, position }: Place): Promise<MessageRow | undefined> {
    const key = pageKey(channelId, pageOf(position));
    const use = await transaction.get('pageUse', key);
    if (!this.#pages.has(key)) this.#pages.set(key, { stamp: '', whole: false, messages: [] });
    const isWanted = (message: MessageRow): boolean => message.position === position;
    return use && (await this.#read(transaction, `${key}@${position}`, use, isWanted)).messages[0];
  }

  async #read(
    transaction: Transaction,
    key: string,
    use: PageUse,
    isWanted: (message: MessageRow) => boolean,
  ): Promise<IndexedPage> {
    // Every write of a page renews these two, whichever tab made it.
    const stamp = `${use.bytes} ${use.usedAt}`;
    const known = this.#pages.get(key);
    if (known?.stamp === stamp) return known;
    const { whole = false, messages = [] } = (await readPage(transaction, use)) ?? {};
    const indexed = { stamp, whole, messages: messages.filter(isWanted) };
    this.#pages.set(key, indexed);
    return indexed;
  }
}
