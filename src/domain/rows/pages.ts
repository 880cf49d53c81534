/** Part of the protocol and of the device's storage format, so it cannot change. */
export const PAGE_SIZE = 100;

/** Positions start at 1 and pages at 0. */
export function pageOf(position: number): number {
  return Math.max(0, Math.floor((position - 1) / PAGE_SIZE));
}

export function lastPageOf(channel: { latest: { position: number } | null } | undefined): number {
  return pageOf(channel?.latest?.position ?? 0);
}

export function firstPositionOf(page: number): number {
  return page * PAGE_SIZE + 1;
}
