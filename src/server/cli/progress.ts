import type { Progress } from '../transfer/progress';

let lastLine = '';
let isCounting = false;

/** For work whose size is not known. A log gets a line for every 100,000. */
export function showCount(what: string, done: number): void {
  const { isTTY } = process.stderr;
  const shown = isTTY ? done : done - (done % 100_000);
  const line = shown > 0 ? `${what}: ${shown}` : what;
  if (line !== lastLine) process.stderr.write(isTTY ? `\r${line}` : `${line}\n`);
  lastLine = line;
  isCounting = isTTY;
}

export function endCount(): void {
  if (isCounting) process.stderr.write('\n');
  isCounting = false;
}

/** Rewrites one line on a terminal. A log gets a line for every tenth. */
export const showProgress: Progress = (what, done, total) => {
  endCount();
  const { isTTY } = process.stderr;
  const line = `${what}: ${isTTY ? Math.floor((100 * done) / total) : 10 * Math.floor((10 * done) / total)}% of ${total}`;
  if (line !== lastLine) process.stderr.write(isTTY ? `\r${line}${done === total ? '\n' : ''}` : `${line}\n`);
  lastLine = line;
};
