import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCatalogues, serveForLanguage } from './catalogues.js';
import { root } from './run.js';

// Emoji are drawn by the system's font, and newer ones would be empty boxes on many devices.
const NEWEST_VERSION = 14;
const SKIN_AND_HAIR_GROUP = 2;

/** @typedef {{ emoji: string, hexcode: string, label: string, tags?: string[], group?: number, order?: number, type: number, version: number }} Described */

const pathOf = (/** @type {string} */ file) => join(root, 'node_modules/emojibase-data', file);
const read = (/** @type {string} */ file) => JSON.parse(readFileSync(pathOf(file), 'utf8'));

/**
 * @param {string} language
 * @param {Described[]} shown
 * @returns {string[][]} a name and tags for each, in their order
 */
function namesIn(language, shown) {
  /** @type {Described[]} */
  const translated = read(`${language}/data.json`);
  const byCode = new Map(translated.map((each) => [each.hexcode, each]));
  return shown.map((english) => {
    const { label, tags = [] } = byCode.get(english.hexcode) ?? english;
    return [label, tags.filter((tag) => !label.includes(tag)).join(' ')];
  });
}

/**
 * Reduces Emojibase to what the picker uses. The names in each other language that it has go into a file of their own.
 * @returns {void}
 */
export function writeEmojiLists() {
  /** @type {Described[]} */
  const all = read('en/data.json');
  /** @type {Record<string, string | string[]>} */
  const shortcodes = read('en/shortcodes/github.json');

  const shown = all
    .filter(({ group, version }) => group !== undefined && group !== SKIN_AND_HAIR_GROUP && version <= NEWEST_VERSION)
    .sort((first, second) => (first.order ?? 0) - (second.order ?? 0));
  const list = shown.map(({ emoji, hexcode, label, tags = [], group, type }) => ({
    // Keyboards write these without the variation selector, and a reaction has to match theirs.
    emoji: type === 1 && !hexcode.includes('FE0F') ? emoji.replaceAll('\uFE0F', '') : emoji,
    label,
    group,
    codes: [shortcodes[hexcode] ?? []].flat(),
    tags: tags.join(' '),
  }));
  const translations = Object.keys(readCatalogues())
    .filter((language) => language !== 'en' && existsSync(pathOf(language)))
    .map((language) => [language, serveForLanguage(`emoji-${language}`, namesIn(language, shown))]);
  const generated = { list, addressesOfNames: Object.fromEntries(translations) };
  writeFileSync(join(root, 'src/ui/emoji/emoji.generated.json'), JSON.stringify(generated));
}
