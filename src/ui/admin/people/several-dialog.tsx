import { useState, type ReactNode } from 'react';
import { managing, type PeopleAction, type PersonRefusal } from '@/browser/admin/people';
import { UnansweredError } from '@/browser/admin/request';
import { PEOPLE_AT_ONCE } from '@/domain/workspace/managing';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { explain, wordRefusal } from '../../kit/explain';
import { formatNames } from '../../kit/format';
import { useIsMounted } from '../../kit/hooks';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';
import { LongList } from '../long-list';
import { PersonLine } from './person-line';

interface SeveralDialogProps {
  userIds: string[];
  action: PeopleAction;
  title: string;
  label: string;
  hint: string;
  /** Gets those who were refused or not reached. */
  onEnd: (left: string[]) => void;
}

interface Progress {
  answered: number;
  refusals: PersonRefusal[];
}

/** Asks, works through the people while it is open, and then lists those who were refused. */
export function SeveralDialog({ userIds, action, title, label, hint, onEnd }: SeveralDialogProps): ReactNode {
  const people = useView((view) => view.people);
  const [progress, setProgress] = useState<Progress>();
  const [error, setError] = useState<string>();
  // The group whose answer was lost may have been done, until a repeat of it is answered.
  const [isUnsure, setIsUnsure] = useState(false);
  const isOpen = useIsMounted();

  async function work(): Promise<void> {
    let { answered, refusals } = progress ?? { answered: 0, refusals: [] };
    setError(undefined);
    setProgress({ answered, refusals });
    try {
      while (answered < userIds.length && isOpen.current) {
        const next = userIds.slice(answered, answered + PEOPLE_AT_ONCE);
        refusals = [...refusals, ...(await managing.several(next, action))];
        answered += next.length;
        setIsUnsure(false);
        setProgress({ answered, refusals });
      }
    } catch (failure) {
      if (failure instanceof UnansweredError) setIsUnsure(true);
      setError(explain(failure));
    }
    onEnd([...refusals.map(({ userId }) => userId), ...userIds.slice(answered)]);
  }

  const nameOf = (userId: string): string => people.get(userId)?.name ?? '';
  const isFinished = progress?.answered === userIds.length;
  const footer = (
    <>
      <Button onClick={closeOverlay}>{t(isFinished ? 'action.close' : 'action.cancel')}</Button>
      {(!progress || error) && (
        <Button look="danger" onClick={() => void work()}>
          {error ? t('action.tryAgain') : label}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={title} description={hint} footer={footer}>
      <p role="status" className="text-sm font-medium wrap-anywhere">
        {progress
          ? t(isUnsure ? 'admin.confirmedFor' : 'admin.doneFor', {
              done: progress.answered - progress.refusals.length,
              count: userIds.length,
            })
          : formatNames(userIds.slice(0, 4).map(nameOf), userIds.length)}
      </p>
      {progress && !isFinished && !error && <p className="text-sm text-ink-soft">{t('admin.keepOpen')}</p>}
      {error && (
        <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm text-danger">
          {error}
        </p>
      )}
      {progress && progress.refusals.length > 0 && (
        <div className="rounded-xl border">
          <LongList items={progress.refusals}>
            {({ userId, error }) => (
              <PersonLine
                key={userId}
                name={nameOf(userId)}
                details={[wordRefusal(error)]}
                badge={t('admin.refused')}
              />
            )}
          </LongList>
        </div>
      )}
    </Dialog>
  );
}
