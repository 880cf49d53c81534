import { limits } from '../validation/limits';
import { parseMarkup, type Block, type ListItem } from './blocks';
import { textOfBlocks } from './words';

export interface Task {
  /** Ticks are stored under it, so the way that it is made cannot change. */
  key: string;
  text: string;
  /** As typed. A tick overrides it. */
  done: boolean;
}

function itemsOf(blocks: Block[]): ListItem[] {
  return blocks.flatMap((block) => {
    if (block.type === 'quote') return itemsOf(block.blocks);
    return block.type === 'list' ? block.items.flatMap((item) => [item, ...itemsOf(item.blocks)]) : [];
  });
}

/** FNV-1a, in 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** A key comes from the item's own words, so its tick outlasts any edit that leaves those alone. */
export function tasksByItem(blocks: Block[]): Map<ListItem, Task> {
  const tasks = new Map<ListItem, Task>();
  const counts = new Map<string, number>();
  for (const item of itemsOf(blocks)) {
    if (item.done === undefined || tasks.size === limits.tasksPerMessage) continue;
    const own = item.blocks.filter(({ type }) => type !== 'list');
    const text = textOfBlocks(own).normalize().replace(/\s+/g, ' ').trim();
    const hash = hashOf(text);
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    tasks.set(item, { key: `${hash}-${count}`, text, done: item.done });
  }
  return tasks;
}

/** The items of a message that can be ticked, in order. */
export function tasksOf(text: string): Task[] {
  return text.includes('[') ? [...tasksByItem(parseMarkup(text)).values()] : [];
}
