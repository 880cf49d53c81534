import type { RowKind } from '@/domain/rows/row';

export interface PageRef {
  channelId: string;
  page: number;
}

export function rowKey(kind: RowKind, id: string): string {
  return `${kind}:${id}`;
}

export function pageKey(channelId: string, page: number): string {
  return `${channelId}:${page}`;
}

/** What a timeline shows when it opens at `page`. */
export function pagesAround({ channelId, page }: PageRef): PageRef[] {
  return [page, page - 1, page + 1].filter((number) => number >= 0).map((number) => ({ channelId, page: number }));
}

export function parsePageKey(key: string): PageRef {
  const [channelId = '', page] = key.split(':');
  return { channelId, page: Number(page) };
}

export function keysStartingWith(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uFFFF`);
}
