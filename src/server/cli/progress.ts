import type { Progress } from '../transfer/progress';

let lastLine = '';

/** Rewrites one line on a terminal. A log gets a line for every tenth. */
export const showProgress: Progress = (what, done, total) => {
  const { isTTY } = process.stderr;
  const line = `${what}: ${isTTY ? Math.floor((100 * done) / total) : 10 * Math.floor((10 * done) / total)}% of ${total}`;
  if (line !== lastLine) process.stderr.write(isTTY ? `\r${line}${done === total ? '\n' : ''}` : `${line}\n`);
  lastLine = line;
};
