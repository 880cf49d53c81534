import { addressesIn } from '@/domain/markup/words';

/** Links inside code are examples, and links to our own messages are previewed from each device's data. */
export function previewableLink(text: string): string | undefined {
  if (!text.includes('://')) return undefined;
  return addressesIn(text).find(
    (link) => /^https?:\S{1,2000}$/.test(link) && !/\/(chat|join|claim|reset|enter)\/[\w-]{20}/.test(link),
  );
}
