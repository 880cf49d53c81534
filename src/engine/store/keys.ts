import type { RowKind } from '@/domain/rows/row';

export interface PageRef {
  channelId: string;
  page: number;
  /** Set for a page of a thread, which holds copies of its replies and goes by their numbers. */
  threadId?: string;
}

/** Where a message is. */
export interface Place {
  channelId: string;
  position: number;
}

export function rowKey(kind: RowKind, id: string): string {
  return `${kind}:${id}`;
}

export function pageKey(channelId: string, page: number, threadId?: string): string {
  return threadId === undefined ? `${channelId}:${page}` : `${channelId}:${page}:${threadId}`;
}

export function keyOfPage({ channelId, page, threadId }: PageRef): string {
  return pageKey(channelId, page, threadId);
}

/** What a timeline shows when it opens at `page`. */
export function pagesAround({ channelId, page }: PageRef): PageRef[] {
  return [page, page - 1, page + 1].filter((number) => number >= 0).map((number) => ({ channelId, page: number }));
}

export function parsePageKey(key: string): PageRef {
  const [channelId = '', page, threadId] = key.split(':');
  return { channelId, page: Number(page), threadId };
}

export function keysStartingWith(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uFFFF`);
}
