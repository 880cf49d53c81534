import type { ReactNode } from 'react';
import { useMayBeOnline } from '../engine-context';
import { TextButton } from '../kit/button';
import { sentences, t } from '../language/translate';
import { useMoment } from '../use-moment';
import type { Fetched } from './use-fetched';

interface FetchStatusProps extends Fetched<unknown> {
  /** What to say while there is no answer. */
  absence: { fetching: string; offline: string };
}

/** How old a list from the server is, and how its update is going. */
export function FetchStatus({ answer, error, isFetching, reload, absence }: FetchStatusProps): ReactNode {
  const [mayBeOnline, moment] = [useMayBeOnline(), useMoment()];
  const age = answer && t('rollCall.asOf', { time: moment(answer.at) });
  if (!mayBeOnline) return age ? sentences(age, t('fetched.updatesOnline')) : absence.offline;
  if (!age && !error) return absence.fetching;
  return (
    <>
      {sentences(age, error)}
      <TextButton
        aria-disabled={isFetching}
        className="ms-2 text-accent-ink aria-disabled:text-ink-soft"
        onClick={isFetching ? undefined : reload}
      >
        {t(isFetching ? 'fetched.updating' : error ? 'action.tryAgain' : 'action.update')}
      </TextButton>
    </>
  );
}
