import { keepUnfinishedEdit, readUnfinishedEdits, type UnfinishedEdit } from '@/browser/storage/unfinished-edits';
import { Observable } from '@/engine/base/observable';

/** The edits that are open in this tab. It starts with those that an earlier page or another tab has not finished. */
export class OpenEdits {
  /** Messages that show an editor in the timeline. */
  readonly shownIds: Observable<ReadonlySet<string>>;
  readonly #found: ReadonlyMap<string, UnfinishedEdit>;
  readonly #edits: Map<string, UnfinishedEdit>;

  constructor(private readonly accountId: string) {
    this.#found = readUnfinishedEdits(accountId);
    this.#edits = new Map(this.#found);
    this.shownIds = new Observable<ReadonlySet<string>>(new Set(this.#edits.keys()));
  }

  /** Undefined until something has been typed. */
  get(messageId: string): UnfinishedEdit | undefined {
    return this.#edits.get(messageId);
  }

  show(messageId: string): void {
    this.shownIds.set(new Set(this.shownIds.get()).add(messageId));
  }

  hide(messageId: string): void {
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
