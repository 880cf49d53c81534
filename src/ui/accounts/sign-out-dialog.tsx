import { useEffect, useState, type ReactNode } from 'react';
import { countUnsentWork, type UnsentKind } from '@/browser/account/unsent-work';
import type { SentenceKey } from '@/domain/language/phrase';
import { countRecordings } from '@/engine/recordings/recordings';
import { useSignedIn, useView } from '../engine-context';
import { CopyButton } from '../kit/clipboard';
import { formatList } from '../kit/format';
import { t } from '../language/translate';
import { useLocks } from '../locks/use-lock';
import { unsentTexts } from '../outbox/unsent-text';
import { ConfirmDialog } from '../overlays/confirm-dialog';

const counted = {
  changes: 'signOut.changes',
  drafts: 'signOut.drafts',
  edits: 'signOut.edits',
  files: 'signOut.files',
  recordings: 'signOut.recordings',
  rescuedTexts: 'signOut.rescuedTexts',
  versions: 'signOut.versions',
} as const satisfies Record<UnsentKind, SentenceKey>;

export function SignOutDialog(): ReactNode {
  const { session, engine } = useSignedIn();
  const locks = useLocks();
  const [recordings, setRecordings] = useState(0);
  // Storage that cannot be read must not stand in the way of signing out.
  useEffect(() => void countRecordings(engine.store).then(setRecordings, () => undefined), [engine]);
  const view = useView((current) => current);
  const texts = unsentTexts(view).map(({ text }) => text);
  const work = Object.entries(countUnsentWork(view, recordings)).filter(([, count]) => count > 0);
  const unsent = formatList(work.map(([kind, count]) => t(counted[kind as UnsentKind], { count })));
  const count = work.reduce((sum, [, each]) => sum + each, 0);

  return (
    <ConfirmDialog
      title={unsent ? t('signOut.loseTitle') : t('signOut.title')}
      description={unsent ? t('signOut.loseHint', { work: unsent, count }) : t('signOut.hint')}
      confirmLabel={unsent ? t('signOut.lose') : t('signOut.action')}
      onConfirm={() => session.signOut(view.accountId)}
    >
      {locks && <p className="text-sm">{t('lock.insteadOfSignOut')}</p>}
      {texts.length > 0 && <CopyButton text={texts.join('\n\n')} label={t('signOut.copy')} />}
    </ConfirmDialog>
  );
}
