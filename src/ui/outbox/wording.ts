import { carriesText } from '@/domain/actions/action';
import type { FailureClass } from '@/engine/base/failures';
import type { Entry } from '@/engine/outbox/entry';
import type { OutboxItem } from '@/engine/view/outbox-view';
import type { View } from '@/engine/view/view';
import { isolate } from '../kit/format';

const reasons: Record<FailureClass, string> = {
  network: 'The server could not be reached.',
  rate_limit: 'The server asked for a pause.',
  server_error: 'The server had a problem with it.',
  auth: 'You need to sign in again.',
  validation: 'The server refused it.',
  conflict: 'It was also changed on another device.',
};

export function reasonOf({ entry, standing }: OutboxItem): string {
  if (standing === 'blocked') return 'It needs an earlier change that did not go through.';
  if (entry.conflict?.deleted) return 'It was deleted before your edit took effect.';
  return entry.failure ? (entry.failure.message ?? reasons[entry.failure.class]) : '';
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
  const name = channelNameOf(view, channelId);
  return name !== undefined ? isolate(name) : 'a channel that is not available';
}

/** Null unless the person has lost the channel. A device is not told who ended the membership. */
export function explainLostChannel(view: View, channelId: string): string | null {
  return formerNameOf(view, channelId) === undefined
    ? null
    : 'You are no longer a member of this channel: you were removed, or left it.';
}

export function textOf({ action }: Entry): string | null {
  return carriesText(action) ? action.text : null;
}
