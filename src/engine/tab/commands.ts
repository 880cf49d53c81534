import { checkNewAction } from '@/domain/actions/action';
import type { ProfileAction } from '@/domain/actions/profile';
import type { Versioned } from '@/domain/merging/reconcile';
import type { Mentioned } from '@/domain/messages/mentioned';
import { hasReached } from '@/domain/messages/orders';
import { conversationIdOf } from '@/domain/workspace/conversations';
import type { Observable } from '../base/observable';
import type { Span } from '../base/spans';
import { resolveConflict } from '../conflicts/resolve';
import { recover } from '../conflicts/restore';
import type { ComposerKey } from '../files/composer-key';
import { isDelivery, isEntryOf, type Entry } from '../outbox/entry';
import { pruneFormerChannelNames } from '../outbox/former-channels';
import { setComposerHolding } from '../outbox/message-files';
import { isConflict } from '../outbox/revisions';
import { readEntries } from '../outbox/table';
import { queueAction, type UnversionedAction } from '../queue/actions';
import { discardEntries } from '../queue/discard';
import { queueDraft, rememberConversation, storeDraft } from '../queue/drafts';
import { queueEdit, type MessageTarget } from '../queue/messages';
import { queueProfileChange } from '../queue/profile';
import { retryRefused } from '../queue/retry';
import { queueDefaultSettings, queueSetting } from '../queue/settings';
import {
  cancelFiles,
  cancelUpload,
  discardDeliveries,
  forgetAgreements,
  resumeUploadsOf,
  setUploadPaused,
  setUploadsAgreed,
} from '../queue/uploads';
import { enforceCacheCap } from '../store/cache';
import { readDevice, readOptions, updateOptions } from '../store/meta';
import type { DeviceOptions, Draft } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import type { TabSync } from '../sync/tab-sync';
import type { InboxItem } from '../view/inbox';
import type { MessageView } from '../view/message-view';
import type { Replica } from '../view/replica';
import type { View } from '../view/view';
import { dismissItem, markAllRead, recordSeen } from './attention';

type MessageRef = Pick<MessageView, 'id' | 'channelId'>;
type PlacedRef = Pick<MessageView, 'id' | 'channelId' | 'position'>;
type RootRef = Pick<MessageView, 'id' | 'channelId' | 'thread'>;

function targetOf({ id, channelId }: MessageRef): MessageTarget {
  return { channelId, messageId: id };
}

function threadTargetOf(root: RootRef): MessageTarget & { knownNumber: number } {
  return { ...targetOf(root), knownNumber: root.thread?.lastNumber ?? 0 };
}

/**
 * Everything a person can do. Each resolves once it is on disk and in the view, and otherwise
 * throws an error whose message is written for them (G1).
 */
export class Commands {
  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    private readonly view: Observable<View>,
    private readonly sync: TabSync,
    private readonly justOpened: Observable<string[] | null>,
  ) {}

  /** For any action that needs nothing read from the store to complete it. */
  async perform(action: UnversionedAction | ProfileAction): Promise<void> {
    checkNewAction(action);
    return this.#commit((transaction) =>
      action.kind === 'setName' || action.kind === 'setPicture'
        ? queueProfileChange(transaction, action)
        : queueAction(transaction, action),
    );
  }

  async sendMessage(
    composerKey: ComposerKey,
    draft: Draft,
    participants?: string[],
    messageId = this.store.environment.newId(),
  ): Promise<string> {
    await this.#commit((transaction) => queueDraft(transaction, composerKey, draft, { messageId, participants }));
    return messageId;
  }

  /** `base` is the message as it stood when the person began to edit. */
  editMessage(message: MessageRef, text: string, base: Versioned<string>, mentions?: Mentioned[]): Promise<void> {
    const edit = { text, base, ...(mentions?.length && { mentions }) };
    return this.#commit((transaction) => queueEdit(transaction, targetOf(message), edit));
  }

  deleteMessage(message: MessageRef): Promise<void> {
    return this.perform({ kind: 'deleteMessage', ...targetOf(message) });
  }

  react(message: MessageRef & { seq: number }, emoji: string, on: boolean): Promise<void> {
    return this.#commit(async (transaction) => {
      const { id: deviceId } = await readDevice(transaction);
      await queueAction(transaction, {
        kind: 'react',
        ...targetOf(message),
        emoji,
        on,
        deviceId,
        seenSeq: message.seq,
      });
    });
  }

  pin(message: PlacedRef, pinned: boolean): Promise<void> {
    return this.perform({ kind: 'pinMessage', ...targetOf(message), position: message.position, pinned });
  }

  save(message: PlacedRef, saved: boolean): Promise<void> {
    return this.perform({ kind: 'saveMessage', ...targetOf(message), position: message.position, saved });
  }

  follow(root: RootRef, following: boolean): Promise<void> {
    return this.perform({ kind: 'followThread', ...threadTargetOf(root), following });
  }

  resolveThread(root: RootRef, resolved: boolean): Promise<void> {
    return this.perform({ kind: 'resolveThread', ...threadTargetOf(root), resolved });
  }

  /** Answers the wording that the message shows, and no later one. */
  async acknowledge({ wording, ...message }: Pick<MessageView, 'id' | 'channelId' | 'wording'>): Promise<void> {
    if (wording) await this.perform({ kind: 'acknowledge', ...targetOf(message), wording });
  }

  /** All of an order's wording has been on the person's screen. */
  async markOrderSeen({ order, ...message }: Pick<MessageView, 'id' | 'channelId' | 'order'>): Promise<void> {
    if (order && !hasReached(order.state, 'seen'))
      await this.perform({ kind: 'markOrder', ...targetOf(message), wording: order.wording, state: 'seen' });
  }

  tick(
    { ticks, ...message }: Pick<MessageView, 'id' | 'channelId' | 'ticks'>,
    item: string,
    done: boolean,
  ): Promise<void> {
    return this.perform({ kind: 'tick', ...targetOf(message), item, done, seenSeq: ticks?.[item]?.seq ?? 0 });
  }

  /** These places of a channel, or of a thread in it, have been on the person's screen. */
  markSeen(channelId: string, spans: Span[], threadId?: string): Promise<void> {
    const view = this.view.get();
    return this.#commit((transaction) => recordSeen(transaction, view, { channelId, threadId, spans }));
  }

  async markReactionsSeen(message: MessageRef): Promise<void> {
    const item = this.view
      .get()
      .inbox.find((each) => each.kind === 'reaction' && each.message.messageId === message.id);
    if (item) await this.dismiss(item);
  }

  /** A message that waits is the person's own, and has nothing to mark. */
  async markUnread({ position, ...message }: PlacedRef): Promise<void> {
    if (position !== null) await this.perform({ kind: 'markUnread', ...targetOf(message), position, unread: true });
  }

  dismiss(item: InboxItem): Promise<void> {
    const view = this.view.get();
    return this.#commit((transaction) => dismissItem(transaction, view, item));
  }

  markAllRead(): Promise<void> {
    const view = this.view.get();
    return this.#commit((transaction) => markAllRead(transaction, view));
  }

  /** The person says that all up to this message is read. That cannot cover what has yet to reach the device. */
  markRead({ channelId, position }: { channelId: string; position: number }): Promise<void> {
    return this.markSeen(channelId, [[1, position]]);
  }

  async createChannel(name: string, isPrivate = false): Promise<string> {
    const channelId = this.store.environment.newId();
    await this.perform({ kind: 'createChannel', channelId, name, private: isPrivate });
    return channelId;
  }

  setUploadPaused(id: string, paused: boolean): Promise<void> {
    return this.#commit((transaction) => setUploadPaused(transaction, id, paused));
  }

  setUploadsAgreed(ids: string[], isAgreed: boolean): Promise<void> {
    return this.#commit((transaction) => setUploadsAgreed(transaction, ids, isAgreed));
  }

  setComposerHolding(composerKey: ComposerKey, holds: boolean): Promise<void> {
    return this.#commit((transaction) => setComposerHolding(transaction, composerKey, holds));
  }

  cancelUpload(id: string): Promise<void> {
    return this.#commit((transaction) => cancelUpload(transaction, id));
  }

  cancelFiles(message: MessageRef, fileIds: string[]): Promise<void> {
    return this.#commit((transaction) => cancelFiles(transaction, targetOf(message), fileIds));
  }

  /** Returns its id. It is in the view at once, since whatever is typed next is meant for it. */
  openConversation(otherIds: string[]): string {
    const participants = [this.store.environment.accountId, ...otherIds];
    const id = conversationIdOf(participants);
    if (this.replica.data.get().channels.has(id)) return id;
    this.justOpened.set(participants);
    this.store.inBackground(this.#commit((transaction) => rememberConversation(transaction, participants)));
    return id;
  }

  setSetting(key: string, value: unknown): Promise<void> {
    return this.#commit((transaction) => queueSetting(transaction, key, value));
  }

  resetSettings(): Promise<void> {
    return this.#commit(queueDefaultSettings);
  }

  setOptions(changes: Partial<DeviceOptions>): Promise<void> {
    return this.#commit(async (transaction) => {
      if (changes.metered && !(await readOptions(transaction)).metered) await forgetAgreements(transaction);
      await updateOptions(transaction, changes);
      await enforceCacheCap(transaction);
    });
  }

  async saveDraft(composerKey: ComposerKey, draft: Draft): Promise<void> {
    await this.store.write((transaction) => storeDraft(transaction, composerKey, draft));
    await this.replica.showWrites();
  }

  async retry(entry: Entry): Promise<void> {
    if (entry.state === 'refused') await this.#withCurrent(entry, retryRefused);
    else if (isDelivery(entry) || isEntryOf(entry, 'sendMessage'))
      await this.#commit((transaction) => resumeUploadsOf(transaction, entry.action.messageId));
    // An entry cannot go before its lane does, so hurrying one means hurrying all.
    await this.sync.syncNow();
  }

  /** `dependents` go only if `entry` does. */
  discard(entry: Entry, dependents: Entry[] = []): Promise<void> {
    // A message may have been accepted since the person last saw it, and deleting covers that too.
    if (isEntryOf(entry, 'sendMessage')) return this.deleteMessage({ ...entry.action, id: entry.action.messageId });
    if (isDelivery(entry)) return this.#commit((transaction) => discardDeliveries(transaction, entry));
    return this.#withCurrent(entry, (transaction) => discardEntries(transaction, [entry, ...dependents]));
  }

  resolveConflict(entry: Entry, chosen: unknown): Promise<void> {
    return this.#withCurrent(entry, async (transaction, current) => {
      if (isConflict(current)) await resolveConflict(transaction, current, chosen);
    });
  }

  recover(id: string): Promise<void> {
    return this.#commit((transaction) => recover(transaction, id));
  }

  dismissRecoverable(id: string): Promise<void> {
    return this.#commit((transaction) => transaction.delete('shelf', id));
  }

  /** Does nothing if the entry has been dealt with meanwhile. */
  #withCurrent(entry: Entry, work: (transaction: Transaction, current: Entry) => Promise<void>): Promise<void> {
    return this.#commit(async (transaction) => {
      const current = (await readEntries(transaction)).find(({ id }) => id === entry.id);
      if (current && current.state !== 'accepted') await work(transaction, current);
    });
  }

  async #commit(work: (transaction: Transaction) => Promise<void> | void): Promise<void> {
    const holdsNames = Object.keys(this.replica.data.get().options.formerChannels).length > 0;
    await this.store.writeDurably(async (transaction) => {
      await work(transaction);
      if (holdsNames) await pruneFormerChannelNames(transaction);
    }, this.replica.current());
    await this.replica.showWrites();
  }
}
