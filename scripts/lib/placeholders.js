import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** @typedef {import('@formatjs/icu-messageformat-parser').MessageFormatElement} Element */

/**
 * @param {Element[]} elements
 * @returns {Element[]} them, and all that is inside them
 */
function flatten(elements) {
  return elements.flatMap((element) => {
    if (element.type === TYPE.tag) return [element, ...flatten(element.children)];
    if (element.type !== TYPE.plural) return element;
    return [element, ...Object.values(element.options).flatMap(({ value }) => flatten(value))];
  });
}

/**
 * Dates come already formatted, in the person's clock. A `select` could not match its value, which is isolated.
 * @param {string} message
 * @returns {Map<string, 'text' | 'number' | 'tag'>} by name
 */
export function placeholdersOf(message) {
  const placeholders = new Map();
  for (const element of flatten(parse(message))) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type === TYPE.argument) placeholders.set(element.value, 'text');
    else if (element.type === TYPE.tag) placeholders.set(element.value, 'tag');
    else if (element.type === TYPE.number || element.type === TYPE.plural) placeholders.set(element.value, 'number');
    else throw new SyntaxError(`{${element.value}} must be a text, a number, a plural or a tag`);
  }
  return placeholders;
}

/**
 * @param {string} message
 * @returns {string[][]} the categories that each of its plurals has a form for
 */
export function pluralFormsOf(message) {
  return flatten(parse(message)).flatMap((element) =>
    element.type === TYPE.plural ? [Object.keys(element.options)] : [],
  );
}
