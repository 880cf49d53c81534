/**
 * A `tel:` address for a number as someone typed it. Undefined if it holds anything but a number and its punctuation,
 * since `*` and `#` make codes that a phone acts on, and the digits of an extension would spoil the number.
 */
export function dialLinkOf(phone: string): string | undefined {
  // Arabic and Persian digits have their value in the last hexadecimal place.
  const typed = phone.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)).trim();
  if (!/^\(?\+?[\d\s().-]+$/.test(typed)) return undefined;
  // The zero in `+44 (0) 20` is dialled only at home.
  const number = (typed.includes('+') ? typed.replace('(0)', '') : typed).replace(/[^\d+]/g, '');
  return /\d{3}/.test(number) ? `tel:${number}` : undefined;
}
