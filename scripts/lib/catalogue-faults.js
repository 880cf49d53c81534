import { placeholdersOf, pluralFormsOf } from './placeholders.js';

/** @typedef {import('./catalogues.js').Catalogue} Catalogue */

/**
 * @param {string} message
 * @returns {string}
 */
function describePlaceholders(message) {
  const described = Array.from(placeholdersOf(message), ([name, kind]) => `${name} (${kind})`);
  return described.sort().join(', ') || 'none';
}

/**
 * @param {string} language
 * @returns {string[]} without those that only millions or fractions take
 */
function everydayCategoriesOf(language) {
  const rules = new Intl.PluralRules(language);
  return [...new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))];
}

/**
 * @param {string | undefined} message
 * @param {string | undefined} english
 * @param {string[]} categories
 * @returns {string | undefined}
 */
function faultOf(message, english, categories) {
  if (english === undefined) return 'is not in the English catalogue';
  if (!message) return 'is missing';
  try {
    const [own, wanted] = [message, english].map(describePlaceholders);
    if (own !== wanted) return `has the placeholders ${own}, and the English has ${wanted}`;
    const lacking = categories.filter((category) => pluralFormsOf(message).some((forms) => !forms.includes(category)));
    return lacking.length > 0 ? `lacks the plural forms ${lacking.join(', ')}` : undefined;
  } catch (error) {
    return `is not valid: ${/** @type {Error} */ (error).message}`;
  }
}

/**
 * @param {Record<string, Catalogue>} catalogues by language
 * @param {string} code all that may use a key. The type checker finds a key that is used and does not exist.
 * @returns {string[]}
 */
export function findCatalogueFaults(catalogues, code) {
  const english = catalogues.en ?? {};
  const unused = Object.keys(english).filter((key) => !code.includes(`'${key}'`) && !code.includes(`"${key}"`));
  const faults = Object.entries(catalogues).flatMap(([language, catalogue]) => {
    const categories = everydayCategoriesOf(language);
    return Object.keys({ ...english, ...catalogue }).flatMap((key) => {
      const fault = faultOf(catalogue[key], english[key], categories);
      return fault ? `${language}.json: ${key} ${fault}.` : [];
    });
  });
  return [...unused.map((key) => `en.json: ${key} is not used.`), ...faults];
}
