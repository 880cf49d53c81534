import type { Phrase } from '@/domain/language/phrase';
import { cutText } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';

const QUOTED_CHARACTERS = 60;

export interface Problem {
  row: number;
  phrase: Phrase;
}

export function refuseRow(phrase: Phrase): never {
  throw new CodedError('BAD_USER_INPUT', phrase);
}

/** As much of a cell as a message needs. */
export function quoted(cell: string): string {
  const start = cutText(cell, QUOTED_CHARACTERS);
  return start === cell ? cell : `${start}…`;
}

/** Notes a refusal and goes on, so that one reading names every row that needs mending. */
export function noteRefusal(problems: Problem[], row: number, error: unknown): void {
  if (!(error instanceof CodedError)) throw error;
  problems.push({ row, phrase: error.phrase });
}
