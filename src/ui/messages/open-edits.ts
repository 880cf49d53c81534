import { keepUnfinishedEdit, readUnfinishedEdits, type UnfinishedEdit } from '@/browser/storage/unfinished-edits';
import { showsInChannel } from '@/domain/messages/threads';
import { Observable } from '@/engine/base/observable';
import type { MessageView } from '@/engine/view/message-view';

/** The edits that are open in this tab. It starts with those that an earlier page or another tab has not finished. */
export class OpenEdits {
  /** Messages that show an editor in the timeline. */
  readonly shownIds: Observable<ReadonlySet<string>>;
  readonly #found: ReadonlyMap<string, UnfinishedEdit>;
  readonly #edits: Map<string, UnfinishedEdit>;
  /** The open thread in which a message's editor was asked for, by the message's id. */
  readonly #threadIds = new Map<string, string | undefined>();

  constructor(private readonly accountId: string) {
    this.#found = readUnfinishedEdits(accountId);
    this.#edits = new Map(this.#found);
    this.shownIds = new Observable<ReadonlySet<string>>(new Set(this.#edits.keys()));
  }

  /** Undefined until something has been typed. */
  get(messageId: string): UnfinishedEdit | undefined {
    return this.#edits.get(messageId);
  }

  show(messageId: string, threadId?: string): void {
    this.#threadIds.set(messageId, threadId);
    this.shownIds.set(new Set(this.shownIds.get()).add(messageId));
  }

  /** A message that both its channel and its thread show has its editor in only one of them. */
  isShownIn(threadId: string | undefined, message: MessageView): boolean {
    return !showsInChannel(message) || this.#threadIds.get(message.id) === threadId;
  }

  /** Hands a closing thread's editors to the channel, and drops those in which nothing was typed. */
  leaveThread(threadId: string): void {
    for (const [messageId, shownIn] of this.#threadIds) {
      if (shownIn !== threadId) continue;
      if (this.#edits.has(messageId) && this.shownIds.get().has(messageId)) this.show(messageId);
      else this.hide(messageId);
    }
  }

  hide(messageId: string): void {
    this.#threadIds.delete(messageId);
    this.shownIds.set(new Set([...this.shownIds.get()].filter((id) => id !== messageId)));
  }

  keep(messageId: string, edit: UnfinishedEdit): void {
    this.#edits.set(messageId, edit);
    keepUnfinishedEdit(this.accountId, messageId, edit);
  }

  close(messageId: string): void {
    this.#edits.delete(messageId);
    keepUnfinishedEdit(this.accountId, messageId, null);
    this.hide(messageId);
  }

  /** Closes the restored edits that another tab has changed since. Saving the old copy would cause a conflict. */
  dropStaleCopies(): void {
    const stored = readUnfinishedEdits(this.accountId);
    for (const [messageId, edit] of this.#found) {
      if (this.#edits.get(messageId) !== edit || stored.get(messageId)?.text === edit.text) continue;
      this.#edits.delete(messageId);
      this.hide(messageId);
    }
  }
}
