import { INERT } from './guards';

export interface BacktickRun {
  start: number;
  length: number;
  /** Where the next run of the same length starts. The text between the two is code. */
  closedAt: number | undefined;
}

// As in it`s, which begins no code.
const FOR_AN_APOSTROPHE = /^\p{Script=Latin}`\p{Script=Latin}$/u;

/** The runs of backticks that are not themselves inside code, in order. */
export function backtickRuns(text: string): BacktickRun[] {
  const lastOfLength = new Map<number, BacktickRun>();
  const found = [...text.matchAll(/`+/g)].filter(({ index, 0: { length } }) => text[index + length] !== INERT);
  const runs = found.map(({ index: start, 0: { length } }) => {
    const run: BacktickRun = { start, length, closedAt: undefined };
    const previous = lastOfLength.get(length);
    if (previous) previous.closedAt = start;
    lastOfLength.set(length, run);
    return run;
  });
  let codeEnd = -1;
  return runs.filter(({ start, closedAt }) => {
    if (start <= codeEnd || FOR_AN_APOSTROPHE.test(text.slice(Math.max(0, start - 1), start + 2))) return false;
    codeEnd = closedAt ?? start;
    return true;
  });
}
