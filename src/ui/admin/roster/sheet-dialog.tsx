import { Download, Printer } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { addressOfPersonalLink, createPersonalLinks } from '@/browser/admin/invitations';
import { Sheet } from '@/domain/roster/sheet';
import { PERSONAL_LINK_DAYS } from '@/domain/workspace/invitations';
import { useView } from '../../engine-context';
import { saveBlob } from '../../kit/browser-download';
import { Button } from '../../kit/button';
import { byName } from '../../kit/format';
import { Paper } from '../../kit/paper';
import { useRemote } from '../../kit/use-remote';
import { t, translator } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { isLocalAddress } from '../address';
import { Working } from './working';

const CARDS_PER_TASK = 10;

async function makeSheet(
  workspace: string | undefined,
  userIds: string[] | undefined,
  onProgress: (progress: { done: number; total: number }) => void,
): Promise<[Sheet, number]> {
  const links = (await createPersonalLinks(userIds)).sort(byName);
  const sheet = new Sheet(translator(), workspace);
  for (const [index, link] of links.entries()) {
    if (index % CARDS_PER_TASK === 0) {
      onProgress({ done: index, total: links.length });
      await new Promise((resolve) => setTimeout(resolve));
    }
    sheet.add({ ...link, address: addressOfPersonalLink(link) });
  }
  return [sheet, links.length];
}

/** Without `userIds`, for everyone who has yet to join. */
export function SheetDialog({ userIds }: { userIds?: string[] }): ReactNode {
  const workspace = useView((view) => view.workspace?.name);
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const { value, error, reload } = useRemote(() => makeSheet(workspace, userIds, setProgress));
  const [sheet, count] = value ?? [];
  const markup = useMemo(() => ({ __html: sheet?.markup() ?? '' }), [sheet]);

  const save = (): void =>
    sheet && saveBlob(new Blob([sheet.document()], { type: 'text/html' }), 'personal-links.html');
  const footer = error ? (
    <Button onClick={reload}>{t('action.tryAgain')}</Button>
  ) : (
    <>
      <Button disabled={!count} onClick={save}>
        <Download className="size-4" />
        {t('roster.download')}
      </Button>
      <Button look="primary" disabled={!count} onClick={() => print()}>
        <Printer className="size-4" />
        {t('roster.print')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('roster.codes')} description={t('roster.codesHint', { days: PERSONAL_LINK_DAYS })} footer={footer}>
      {isLocalAddress() && <p className="rounded-lg bg-warning/14 px-3 py-2 text-sm">{t('admin.localAddress')}</p>}
      {!value && !error && <Working label={t('roster.makingCards')} {...progress} />}
      <p role="status" className="text-sm font-medium">
        {error ?? (count !== undefined && t('roster.cardsReady', { count }))}
      </p>
      <Paper>
        <div dangerouslySetInnerHTML={markup} />
      </Paper>
    </Dialog>
  );
}
