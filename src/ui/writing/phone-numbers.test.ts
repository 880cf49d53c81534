import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { renderWithPhoneNumbers } from './phone-numbers';

test.each([
  ['اتصل +20 100 123 4567.', 'اتصل [+20 100 123 4567].'],
  ['٠١٠ ١٢٣٤ ٥٦٧٨ أو 06-12-34-56-78', '[٠١٠ ١٢٣٤ ٥٦٧٨] أو [06-12-34-56-78]'],
  ['المضخات 1 2 3 في 2026-01-09', 'المضخات 1 2 3 في 2026-01-09'],
])('%j is drawn as %j', (prose, expected) => {
  const drawn = renderToStaticMarkup(renderWithPhoneNumbers(prose));
  expect(drawn.replace(/<bdi dir="ltr">(.*?)<\/bdi>/g, '[$1]')).toBe(expected);
});
