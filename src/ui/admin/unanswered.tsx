import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import type { Remote } from '../kit/use-remote';
import { t } from '../language/translate';
import { Item } from '../settings/layout';

export function TryAgain({ reload }: Pick<Remote<unknown>, 'reload'>): ReactNode {
  return (
    <Button small onClick={reload}>
      {t('action.tryAgain')}
    </Button>
  );
}

/** Stands in for what the server has yet to tell, or could not. */
export function Unanswered({ error, reload }: Remote<unknown>): ReactNode {
  return <Item note={error ?? t('device.asking')}>{error && <TryAgain reload={reload} />}</Item>;
}
