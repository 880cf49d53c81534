import type { Directory } from './directory';
import type { Overlay } from './overlay';

/** Names a message by its position, or by its id while it waits. */
export interface MessagePointer {
  channelId: string;
  messageId: string | null;
  position: number | null;
}

export interface PinView extends MessagePointer {
  messageId: string;
  pinnedBy: string;
  pinnedAt: number;
}

export interface SavedView extends MessagePointer {
  messageId: string;
  savedAt: number;
}

function pointerOf<Id extends string | null>(from: MessagePointer & { messageId: Id }): typeof from {
  return { channelId: from.channelId, messageId: from.messageId, position: from.position };
}

/** Of all channels, newest first. */
export function pinViewsOf(accountId: string, rows: Directory['pin'], overlay: Overlay): PinView[] {
  const pins = new Map<string, PinView>();
  for (const row of rows.values())
    pins.set(row.messageId, { ...pointerOf(row), pinnedBy: row.pinnedBy, pinnedAt: row.pinnedAt });
  for (const [id, action] of overlay.pins) {
    if (!action.pinned) pins.delete(id);
    else if (!pins.has(id)) pins.set(id, { ...pointerOf(action), pinnedBy: accountId, pinnedAt: action.at });
  }
  return [...pins.values()]
    .filter(({ messageId }) => !overlay.deleted.has(messageId))
    .sort((first, second) => second.pinnedAt - first.pinnedAt);
}

/** Newest first. */
export function savedViewsOf(rows: Directory['saved'], overlay: Overlay): SavedView[] {
  const saved = new Map<string, SavedView>();
  for (const row of rows.values()) saved.set(row.messageId, { ...pointerOf(row), savedAt: row.savedAt });
  for (const [id, action] of overlay.saves) {
    if (!action.saved) saved.delete(id);
    else if (!saved.has(id)) saved.set(id, { ...pointerOf(action), savedAt: action.at });
  }
  return [...saved.values()].sort((first, second) => second.savedAt - first.savedAt);
}
