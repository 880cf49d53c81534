/** A `ref` for the sidebar's current row. One that shows at all may be under the pointer, and stays where it is. */
export function bringIntoSight(row: HTMLElement | null): void {
  const list = row?.closest('nav')?.getBoundingClientRect();
  if (!row || !list) return;
  const { top, bottom } = row.getBoundingClientRect();
  if (bottom <= list.top || top >= list.bottom) row.scrollIntoView({ block: 'center' });
}
