const digitValues = new Map<string, string>();

/** Unicode keeps each script's digits in a row from 0 to 9, and some of those rows side by side. */
function valueOfDigit(digit: string): string {
  let value = digitValues.get(digit);
  if (value === undefined) {
    const code = digit.codePointAt(0) ?? 0;
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
    digitValues.set(digit, (value = String(before % 10)));
  }
  return value;
}

/** With the digits of every script as 0 to 9. */
export function withAsciiDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9]/gu, valueOfDigit);
}
