import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

// Emoji are drawn by the system's font, and newer ones would be empty boxes on many devices.
const NEWEST_VERSION = 14;
const SKIN_AND_HAIR_GROUP = 2;

/**
 * Reduces Emojibase to what the picker uses.
 * @returns {void}
 */
export function writeEmojiList() {
  const read = (/** @type {string} */ file) => readFileSync(join(root, 'node_modules/emojibase-data/en', file), 'utf8');
  /** @type {{ emoji: string, hexcode: string, label: string, tags?: string[], group?: number, order?: number, type: number, version: number }[]} */
  const all = JSON.parse(read('data.json'));
  /** @type {Record<string, string | string[]>} */
  const shortcodes = JSON.parse(read('shortcodes/github.json'));

  const list = all
    .filter(({ group, version }) => group !== undefined && group !== SKIN_AND_HAIR_GROUP && version <= NEWEST_VERSION)
    .sort((first, second) => (first.order ?? 0) - (second.order ?? 0))
    .map(({ emoji, hexcode, label, tags = [], group, type }) => ({
      // Keyboards write these without the variation selector, and a reaction has to match theirs.
      emoji: type === 1 && !hexcode.includes('FE0F') ? emoji.replaceAll('\uFE0F', '') : emoji,
      label,
      group,
      codes: [shortcodes[hexcode] ?? []].flat(),
      tags: tags.join(' '),
    }));
  writeFileSync(join(root, 'src/ui/emoji/emoji.generated.json'), JSON.stringify(list));
}
