import { checkNewAction } from '@/domain/actions/action';
import type { Versioned } from '@/domain/merging/reconcile';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { checkVisibleName } from '@/domain/workspace/names';
import { defaultSetting, settingKeys } from '@/domain/workspace/settings';
import { resolveConflict } from './conflicts/resolve';
import { restoreShelfItem } from './conflicts/restore';
import { isConflict } from './conflicts/revisions';
import { cancelUpload, setUploadPaused } from './files/file-commands';
import { takeFromComposer } from './files/message-files';
import { discardEntries } from './outbox/discard';
import { isEntryOf, type Entry } from './outbox/entry';
import { pruneFormerChannelNames } from './outbox/former-channels';
import { queueLastIntent, type ManagementAction } from './outbox/queue-management';
import { queueDelete, queueEdit, queueReaction, queueSend, type MessageTarget } from './outbox/queue-messages';
import { queueProfileChange } from './outbox/queue-profile';
import { queueChannelChange, queueSetting } from './outbox/queue-states';
import { retryRefused } from './outbox/retry';
import { readEntries } from './outbox/table';
import { markSeen } from './reading/read-mark';
import type { Span } from './reading/spans';
import { enforceCacheCap } from './store/cache';
import { readDevice, readOptions, updateOptions } from './store/meta';
import type { DeviceOptions, Draft } from './store/schema';
import type { Store } from './store/store';
import type { Transaction } from './store/transaction';
import type { MessageView } from './view/message-view';
import type { Replica } from './view/replica';

const RECENT_CONVERSATIONS = 10;

type MessageRef = Pick<MessageView, 'id' | 'channelId'>;

function targetOf({ id, channelId }: MessageRef): MessageTarget {
  return { channelId, messageId: id };
}

/**
 * Everything a person can do. Each resolves once it is on disk and in the view, and otherwise
 * throws an error whose message is written for them (G1).
 */
export class Commands {
  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
  ) {}

  /** The draft goes in the same transaction, so a crash leaves the text in exactly one place. */
  async sendMessage(
    channelId: string,
    { text, replyTo }: Draft,
    participants?: string[],
    messageId = this.store.environment.newId(),
  ): Promise<string> {
    await this.#commit(async (transaction) => {
      // The entry is numbered from the device's counter. Asked for now, that costs no trip of its own.
      const [attachments] = await Promise.all([
        takeFromComposer(transaction, channelId, messageId),
        readDevice(transaction),
      ]);
      const action = {
        kind: 'sendMessage',
        channelId,
        messageId,
        text,
        replyToId: replyTo?.id ?? null,
        attachments,
        participants,
      } as const;
      await queueSend(transaction, action, replyTo?.position);
      transaction.delete('drafts', channelId);
    });
    return messageId;
  }

  /** `base` is the message as it stood when the person began to edit. */
  editMessage(message: MessageRef, text: string, base: Versioned<string>): Promise<void> {
    return this.#commit((transaction) => queueEdit(transaction, targetOf(message), { text, base }));
  }

  deleteMessage(message: MessageRef): Promise<void> {
    return this.#commit((transaction) => queueDelete(transaction, targetOf(message)));
  }

  react(message: MessageRef & { seq: number }, emoji: string, on: boolean): Promise<void> {
    return this.#commit((transaction) =>
      queueReaction(transaction, targetOf(message), { emoji, on, seenSeq: message.seq }),
    );
  }

  /** These positions have been on the person's screen. */
  markSeen(channelId: string, spans: Span[]): Promise<void> {
    return this.#commit((transaction) => markSeen(transaction, channelId, spans));
  }

  /** The person says that all up to this message is read. That cannot cover what has yet to reach the device. */
  markRead({ channelId, position }: { channelId: string; position: number }): Promise<void> {
    return this.markSeen(channelId, [[1, position]]);
  }

  async createChannel(name: string, isPrivate = false): Promise<string> {
    checkVisibleName(name);
    const channelId = this.store.environment.newId();
    await this.#commit((transaction) =>
      queueChannelChange(transaction, { kind: 'createChannel', channelId, name, private: isPrivate }),
    );
    return channelId;
  }

  joinChannel(channelId: string): Promise<void> {
    return this.#commit((transaction) => queueChannelChange(transaction, { kind: 'joinChannel', channelId }));
  }

  leaveChannel(channelId: string): Promise<void> {
    return this.#commit((transaction) => queueChannelChange(transaction, { kind: 'leaveChannel', channelId }));
  }

  setUploadPaused(id: string, paused: boolean): Promise<void> {
    return this.#commit((transaction) => setUploadPaused(transaction, id, paused));
  }

  cancelUpload(id: string): Promise<void> {
    return this.#commit((transaction) => cancelUpload(transaction, id));
  }

  async manage(action: ManagementAction): Promise<void> {
    checkNewAction(action);
    return this.#commit((transaction) =>
      action.kind === 'setName' || action.kind === 'setPicture'
        ? queueProfileChange(transaction, action)
        : queueLastIntent(transaction, action),
    );
  }

  /** The server hears of it with its first message. */
  rememberConversation(participants: string[]): Promise<void> {
    const id = conversationIdOf(participants);
    return this.#commit(async (transaction) => {
      const { openedConversations } = await readOptions(transaction);
      const drafted = new Set(await transaction.keys('drafts'));
      const kept = openedConversations.filter(
        (other, index) =>
          conversationIdOf(other) !== id && (index < RECENT_CONVERSATIONS || drafted.has(conversationIdOf(other))),
      );
      await updateOptions(transaction, { openedConversations: [participants, ...kept] });
    });
  }

  setSetting(key: string, value: unknown): Promise<void> {
    return this.#commit((transaction) => queueSetting(transaction, key, value));
  }

  resetSettings(): Promise<void> {
    return this.#commit(async (transaction) => {
      for (const key of settingKeys) await queueSetting(transaction, key, defaultSetting(key));
    });
  }

  setOptions(changes: Partial<DeviceOptions>): Promise<void> {
    return this.#commit(async (transaction) => {
      await updateOptions(transaction, changes);
      await enforceCacheCap(transaction);
    });
  }

  async saveDraft(channelId: string, draft: Draft): Promise<void> {
    await this.store.write((transaction) => {
      if (draft.text || draft.replyTo) transaction.put('drafts', channelId, draft);
      else transaction.delete('drafts', channelId);
    });
    await this.replica.showWrites();
  }

  reissue(refused: Entry): Promise<void> {
    return this.#withCurrent(refused, retryRefused);
  }

  /** `dependents` go only if `entry` does. */
  discard(entry: Entry, dependents: Entry[] = []): Promise<void> {
    // A message may have been accepted since the person last saw it, and deleting covers that too.
    if (isEntryOf(entry, 'sendMessage')) return this.deleteMessage({ ...entry.action, id: entry.action.messageId });
    return this.#withCurrent(entry, (transaction) => discardEntries(transaction, [entry, ...dependents]));
  }

  resolveConflict(entry: Entry, chosen: unknown): Promise<void> {
    return this.#withCurrent(entry, async (transaction, current) => {
      if (isConflict(current)) await resolveConflict(transaction, current, chosen);
    });
  }

  restoreShelfItem(id: string): Promise<void> {
    return this.#commit((transaction) => restoreShelfItem(transaction, id));
  }

  dismissShelfItem(id: string): Promise<void> {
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
