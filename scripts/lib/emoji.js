import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCatalogues, serveForLanguage } from './catalogues.js';
import { root } from './run.js';

// Emoji are drawn by the system's font, and newer ones would be empty boxes on many devices.
const NEWEST_VERSION = 14;
const SKIN_AND_HAIR_GROUP = 2;

/** @typedef {{ emoji: string, hexcode: string, label: string, tags?: string[], group?: number, order?: number, type: number, version: number, tone?: number | number[], skins?: Described[] }} Described */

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

/** Keyboards write most without the variation selector, and a reaction has to match theirs. */
const asTyped = (/** @type {Described} */ { emoji, hexcode, type }) =>
  type === 1 && !hexcode.includes('FE0F') ? emoji.replaceAll('\uFE0F', '') : emoji;

/**
 * For the server: under each of Slack's names, the emoji and then its five skin tones, if it has them.
 * @param {Described[]} all
 * @returns {void}
 */
function writeSlackNames(all) {
  /** @type {Record<string, string | string[]>} */
  const names = read('en/shortcodes/iamcal.json');
  const entries = all.flatMap((each) => {
    const forms = [each, ...(each.skins ?? []).filter(({ tone }) => typeof tone === 'number')].map(asTyped);
    return [names[each.hexcode] ?? []].flat().map((name) => [name, forms.join(' ')]);
  });
  writeFileSync(
    join(root, 'src/server/slack-format/emoji.generated.json'),
    JSON.stringify(Object.fromEntries(entries)),
  );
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
  const list = shown.map((each) => ({
    emoji: asTyped(each),
    label: each.label,
    group: each.group,
    codes: [shortcodes[each.hexcode] ?? []].flat(),
    tags: (each.tags ?? []).join(' '),
  }));
  const translations = Object.keys(readCatalogues())
    .filter((language) => language !== 'en' && existsSync(pathOf(language)))
    .map((language) => [language, serveForLanguage(`emoji-${language}`, namesIn(language, shown))]);
  const generated = { list, addressesOfNames: Object.fromEntries(translations) };
  writeFileSync(join(root, 'src/ui/emoji/emoji.generated.json'), JSON.stringify(generated));
  writeSlackNames(all);
}
