import { phrase } from '@/domain/language/phrase';
import type { Translator } from '@/domain/language/translator';
import { tagOf, wordNotice } from '@/domain/messages/notifications';
import { SECOND } from '@/domain/primitives/time';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import { readAlertView, type AlertView } from '@/engine/alerts/alert-view';
import { reviewNotice, type NoticeTarget } from '@/engine/alerts/withdrawal';
import type { Store } from '@/engine/store/store';
import { browserEngineOf, type BrowserEngine } from './browser-engine';
import { heldIcon } from './held-icon';
import { isSealedTag, sealedNoticeOf, type LockedPeople } from './sealed-notice';

export const PLACEHOLDER_TAG = 'waypost-quiet';
// A frozen tab keeps its lock, so the wait for it is limited.
const LOCK_TIMEOUT = 3 * SECOND;
// WebKit ignores close() for the first 30 seconds of a notification.
const WEBKIT_CLOSING_AGE = 31 * SECOND;

type Registration = Pick<ServiceWorkerRegistration, 'showNotification' | 'getNotifications'>;

/** Chromium drops a notification if the list is asked for while it is being shown, so tabs and worker take turns. */
async function withNotificationLock<Result>(work: () => Promise<Result>): Promise<Result> {
  let running: Promise<Result> | undefined;
  const run = (): Promise<Result> => (running ??= work());
  await globalThis.navigator?.locks
    ?.request('waypost-notifications', { signal: AbortSignal.timeout(LOCK_TIMEOUT) }, run)
    .catch(() => undefined);
  return run();
}

function targetOf({ accountId, channelId, threadId, messageId, message, order }: NoticeTarget): NoticeTarget {
  return { accountId, channelId, threadId, messageId, message, order };
}

function languageOf(translator: Translator | undefined): NotificationOptions {
  return { lang: translator?.choice.language, dir: translator?.direction };
}

/** An order can be acknowledged from a notification only if that shows all of it (G12). */
function actionsFor({ order, isWhole, bodyPhrase }: MessageNotice, translator: Translator): object[] {
  if (!order?.needsAcknowledgement)
    return [{ action: 'reply', type: 'text', title: translator.text(phrase('action.reply')) }];
  return isWhole && !bodyPhrase ? [{ action: 'acknowledge', title: translator.text(phrase('order.acknowledge')) }] : [];
}

/** WebKit does not replace a notification that has the same tag. It lists them in no promised order. */
function isReplaced(notification: Notification, all: Notification[]): boolean {
  const shownAt = ({ data }: Notification): number => (data as { shownAt?: number } | null)?.shownAt ?? 0;
  const newest = all
    .filter(({ tag }) => tag === notification.tag)
    .reduce((first, second) => (shownAt(second) >= shownAt(first) ? second : first));
  return newest !== notification;
}

/** The app's notifications in the system. */
export class Tray {
  #isReviewDue = false;

  constructor(
    private readonly registration: Registration,
    /** Gives undefined if there is no catalogue to be had. A push then shows in the English that it came with. */
    private readonly findTranslator: () => Promise<Translator | undefined>,
    readonly findLockedPeople: () => Promise<LockedPeople | undefined>,
    readonly engine: BrowserEngine = browserEngineOf(navigator.userAgent),
  ) {}

  /** Returns the notification's tag. The system stores what it shows, so it gets no words of a locked account (G16). */
  async show(notice: MessageNotice): Promise<string> {
    const [translator, locked] = await Promise.all([this.findTranslator(), this.findLockedPeople()]);
    if (locked && !locked.has(notice.accountId)) {
      await withNotificationLock(() => this.#show(notice, translator));
      return tagOf(notice);
    }
    const { title, ...options } = sealedNoticeOf(notice, locked?.get(notice.accountId), translator);
    await withNotificationLock(() => this.#replace(title, { ...languageOf(translator), ...options }, notice));
    return options.tag;
  }

  /** Shows a silent notification without the message, where the browser demands one and the person wants none. */
  async showPlaceholder(target: NoticeTarget | undefined): Promise<void> {
    const translator = await this.findTranslator();
    const body = translator?.text(phrase('notice.placeholder'));
    const options = { ...languageOf(translator), body, silent: true, tag: PLACEHOLDER_TAG };
    return withNotificationLock(() => this.#replace('Waypost', options, target));
  }

  isEmpty(): Promise<boolean> {
    return withNotificationLock(async () => (await this.registration.getNotifications()).length === 0);
  }

  /**
   * Withdraws or corrects what has been read, deleted or edited since it was shown. Without a store no account is
   * open, and only the notifications of locked ones stay. A tab passes its view, which saves reading it.
   */
  review(store: Store | null, options: { view?: () => AlertView; sparedTag?: string } = {}): Promise<void> {
    return withNotificationLock(async () => {
      const all = await this.registration.getNotifications();
      if (all.length === 0) return;
      const view = store && (options.view?.() ?? (await store.read(readAlertView)));
      const locked = await this.findLockedPeople();
      let hasClosed = false;
      for (const notification of all) {
        const outcome = isReplaced(notification, all)
          ? 'close'
          : notification.tag === options.sparedTag
            ? 'keep'
            : await outcomeOf(notification, store, view, locked);
        if (outcome === 'close') notification.close();
        else if (outcome === 'keep' || !(await this.#correct(notification, outcome))) continue;
        hasClosed = true;
      }
      if (hasClosed && this.engine === 'webkit') this.#reviewLater(store, options.view);
    });
  }

  /** Returns false if the notification says that already, as after a reaction to its message. */
  async #correct(shown: Notification, notice: MessageNotice): Promise<boolean> {
    const translator = await this.findTranslator();
    const isSame =
      targetIn(shown)?.messageId === notice.messageId && wordNotice(notice, translator).body === shown.body;
    if (!isSame) await this.#show(notice, translator);
    return !isSame;
  }

  /** Browsers without replies show the action as a button, or not at all. */
  #show(notice: MessageNotice, translator: Translator | undefined): Promise<void> {
    const { title, body, silent } = wordNotice(notice, translator);
    const actions = translator ? actionsFor(notice, translator) : [];
    const options = { ...languageOf(translator), body, silent, tag: tagOf(notice), renotify: !silent, actions };
    return this.#replace(title, { ...options, requireInteraction: notice.order?.urgent }, notice);
  }

  async #replace(title: string, options: NotificationOptions, target: NoticeTarget | undefined): Promise<void> {
    const earlier = this.engine === 'webkit' ? await this.registration.getNotifications().catch(() => []) : [];
    const data = { ...(target && targetOf(target)), shownAt: Date.now() };
    await this.registration.showNotification(title, { ...options, icon: await heldIcon(), data });
    for (const notification of earlier) if (notification.tag === options.tag) notification.close();
  }

  /** Reviews again once WebKit allows closing. If the worker is ended first, the next push or start does it. */
  #reviewLater(store: Store | null, view: (() => AlertView) | undefined): void {
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    setTimeout(() => {
      this.#isReviewDue = false;
      this.review(store, { view }).catch(() => undefined);
    }, WEBKIT_CLOSING_AGE);
  }
}

/** Undefined for a placeholder that is about nobody's message. */
export function targetIn({ data }: Pick<Notification, 'data'>): NoticeTarget | undefined {
  const target = data as Partial<NoticeTarget> | null;
  return target?.messageId ? (target as NoticeTarget) : undefined;
}

async function outcomeOf(
  notification: Notification,
  store: Store | null,
  view: AlertView | null,
  locked: LockedPeople | undefined,
): ReturnType<typeof reviewNotice> {
  const target = targetIn(notification);
  if (!target) return 'close';
  const isWordless = notification.tag === PLACEHOLDER_TAG || isSealedTag(notification.tag);
  // It was shown before the lock was turned on.
  if (!isWordless && locked?.has(target.accountId)) return 'close';
  if (!store || view?.accountId !== target.accountId)
    return isWordless && (!locked || locked.has(target.accountId)) ? 'keep' : 'close';
  const outcome = await store.read((transaction) => reviewNotice(transaction, view, target));
  return (isWordless || !locked) && outcome !== 'close' ? 'keep' : outcome;
}
