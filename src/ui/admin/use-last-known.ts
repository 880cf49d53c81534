import { useState } from 'react';

/** The latest value that there was, so that a cut link does not take away what the server has told. */
export function useLastKnown<Value>(value: Value | undefined): Value | undefined {
  const [known, setKnown] = useState(value);
  if (value !== undefined && value !== known) setKnown(value);
  return value ?? known;
}
