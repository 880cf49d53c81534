import type { ReactNode } from 'react';

// It begins with a plus or a zero, and has several groups of Western or Arabic digits.
const PHONE_NUMBER = /((?<![\p{L}\p{N}])[+0٠][\d٠-٩]{1,5}(?:[ -][\d٠-٩]{1,8}){2,6})/u;

/** In a right-to-left line, the groups of a number would be drawn in reverse, and someone would dial them so. */
export function renderWithPhoneNumbers(prose: string): ReactNode {
  const parts = prose.split(PHONE_NUMBER);
  if (parts.length === 1) return prose;
  return parts.map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <bdi key={index} dir="ltr">
        {part}
      </bdi>
    ),
  );
}
