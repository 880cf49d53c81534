// Left and right swap in a right-to-left language, so styles say start and end. These patterns find those that do not.

const SIDED_UTILITIES = [
  '(scroll-)?[mp][lr]-[\\w[(.]',
  '(left|right)-(\\d|px|auto|full|[[(])',
  '(border|rounded|mask)-([lr]|[tb][lr])(-|\\s|$)',
  '(text|float|clear|object|bg|origin)-((top|bottom)-)?(left|right)',
  'translate-x-',
  'bg-linear-to-[tb]?[lr](\\s|$)',
];

/** Matches a list of Tailwind classes that has one. */
export const PHYSICAL_CLASS = new RegExp(`(^|[\\s:])-?(${SIDED_UTILITIES.join('|')})`);

const PHYSICAL_DECLARATION = /^\s*((margin|padding|border)(-top|-bottom)?-)?(left|right)[\w-]*:|:\s*(left|right);/;
// A rule for one direction has to name a side.
const FOR_ONE_DIRECTION = /dir(\(|=')(ltr|rtl)/;

/**
 * @param {string} css as Prettier writes it
 * @returns {string[]}
 */
export function findPhysicalDeclarations(css) {
  let selector = '';
  return css.split('\n').flatMap((line) => {
    if (line.endsWith('{')) selector = line;
    return PHYSICAL_DECLARATION.test(line) && !FOR_ONE_DIRECTION.test(selector) ? line.trim() : [];
  });
}
