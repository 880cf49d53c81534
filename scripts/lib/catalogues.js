import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import compile from 'icu-minify/compile';
import { placeholdersOf } from './placeholders.js';
import { root } from './run.js';

const CATALOGUES = 'src/domain/language/catalogues';
const SERVED = 'public/languages';
const WORDED_BY_THE_SERVER = /^(refusal|notice|download|sheet|importSkip|importNote|transcript|rollCall)\./;

/** @typedef {Record<string, string>} Catalogue ICU messages by key */

/** @returns {Record<string, Catalogue>} by language */
export function readCatalogues() {
  const files = readdirSync(join(root, CATALOGUES)).filter((file) => file.endsWith('.json'));
  return Object.fromEntries(
    files.map((file) => [basename(file, '.json'), JSON.parse(readFileSync(join(root, CATALOGUES, file), 'utf8'))]),
  );
}

/**
 * @template From, To
 * @param {Record<string, From>} record
 * @param {(value: From, key: string) => To} change
 * @returns {Record<string, To>}
 */
function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/**
 * Writes a file that a browser fetches only if it needs that language. Its name changes with its content.
 * @param {string} name
 * @param {unknown} content
 * @returns {string} its address
 */
export function serveForLanguage(name, content) {
  const json = JSON.stringify(content);
  const file = `${name}.${createHash('sha256').update(json).digest('hex').slice(0, 10)}.generated.json`;
  writeFileSync(join(root, SERVED, file), json);
  return `/languages/${file}`;
}

/**
 * @param {Catalogue} english
 * @returns {string} TypeScript that names each sentence's values
 */
function typesOf(english) {
  const types = { text: 'string', number: 'number', tag: '(content: (string | Tagged)[]) => Tagged' };
  /** @type {[string[], string[]]} */
  const [plain, tagged] = [[], []];
  for (const [key, message] of Object.entries(english)) {
    const placeholders = [...placeholdersOf(message)];
    const values = `{ ${placeholders.map(([name, kind]) => `${name}: ${types[kind]}`).join('; ')} }`;
    if (placeholders.some(([, kind]) => kind === 'tag')) tagged.push(`'${key}': ${values};`);
    else plain.push(`'${key}': [${placeholders.length > 0 ? `values: ${values}` : ''}];`);
  }
  return `export interface Sentences {\n${plain.join('\n')}\n}\nexport interface TaggedSentences<Tagged> {\n${tagged.join('\n')}\n}\n`;
}

/**
 * Compiles the catalogues, so that no parser has to be shipped.
 * @returns {void}
 */
export function writeCatalogues() {
  const sources = readCatalogues();
  const compiled = mapValues(sources, (catalogue) => mapValues(catalogue, (message) => compile(message)));
  const write = (/** @type {string} */ path, /** @type {string} */ text) => writeFileSync(join(root, path), text);
  rmSync(join(root, SERVED), { recursive: true, force: true });
  mkdirSync(join(root, SERVED));

  const addresses = mapValues(compiled, (catalogue, language) => serveForLanguage(language, catalogue));
  const forServer = mapValues(compiled, (catalogue) =>
    Object.fromEntries(Object.entries(catalogue).filter(([key]) => WORDED_BY_THE_SERVER.test(key))),
  );
  write('src/browser/language/addresses.generated.json', JSON.stringify(addresses));
  write('src/server/language/catalogues.generated.json', JSON.stringify(forServer));
  write('src/domain/language/sentences.generated.ts', typesOf(sources.en ?? {}));
}

/**
 * Gives the exported manifest its texts in every language. The system shows them when installing, and on the app's icon.
 * @returns {void}
 */
export function localizeManifest() {
  const catalogues = readCatalogues();
  const localized = (/** @type {string} */ key) => mapValues(catalogues, (catalogue) => catalogue[key]);
  /** @type {Record<string, string>} */
  const shortcutKeys = { '/chat?open=new': 'sidebar.newMessage', '/chat?open=search': 'search.title' };
  const path = join(root, 'out/manifest.webmanifest');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  manifest.description_localized = localized('app.description');
  for (const shortcut of manifest.shortcuts) shortcut.name_localized = localized(shortcutKeys[shortcut.url] ?? '');
  writeFileSync(path, JSON.stringify(manifest));
}
