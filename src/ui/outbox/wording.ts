import { carriesText } from '@/domain/actions/action';
import type { PlainKey } from '@/domain/language/phrase';
import type { FailureClass } from '@/engine/base/failures';
import type { Entry } from '@/engine/outbox/entry';
import type { OutboxItem } from '@/engine/view/outbox-view';
import type { View } from '@/engine/view/view';
import { wordRefusal } from '../kit/explain';
import { t } from '../language/translate';

const reasons: Record<FailureClass, PlainKey> = {
  network: 'reason.network',
  rate_limit: 'reason.rateLimit',
  server_error: 'reason.serverError',
  auth: 'reason.auth',
  validation: 'reason.validation',
  conflict: 'reason.conflict',
};

export function reasonOf({ entry, standing }: OutboxItem): string {
  if (standing === 'blocked') return t('reason.blocked');
  if (entry.conflict?.deleted) return t('reason.deleted');
  // The person may have been added again since.
  if (entry.failure?.key === 'refusal.noLongerMember') return t('reason.wasNotMember');
  return entry.failure ? (wordRefusal(entry.failure) ?? t(reasons[entry.failure.class])) : '';
}

/** A tick names its item by a hash of the words, so it cannot find one that has been reworded. */
export function mayRetry({ failure }: Entry): boolean {
  return failure?.key !== 'refusal.taskGone';
}

/** Undefined unless the channel is a private one that the person is no longer in. */
function formerNameOf({ channels, options: { formerChannels } }: View, channelId: string): string | undefined {
  const isFormer = Object.hasOwn(formerChannels, channelId) && !channels.some(({ id }) => id === channelId);
  return isFormer ? formerChannels[channelId] : undefined;
}

export function channelNameOf(view: View, channelId: string): string | undefined {
  return view.channels.find(({ id }) => id === channelId)?.name ?? formerNameOf(view, channelId);
}

export function channelLabel(view: View, channelId: string): string {
  return channelNameOf(view, channelId) ?? t('outbox.unavailableChannel');
}

/** Null unless the person has lost the channel. A device is not told who ended the membership. */
export function explainLostChannel(view: View, channelId: string): string | null {
  return formerNameOf(view, channelId) === undefined ? null : t('reason.lostChannel');
}

export function textOf({ action }: Entry): string | null {
  return carriesText(action) ? action.text : null;
}
