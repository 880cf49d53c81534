import {
  Backpack,
  CircleAlert,
  CircleArrowDown,
  CircleCheck,
  Cloud,
  CloudDownload,
  CloudOff,
  Check,
  Gauge,
} from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import type { Attachment } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import type { MessagePlace } from '@/engine/keeping/inventory';
import type { MessageView } from '@/engine/view/message-view';
import { useMayBeOnline, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openBudgetDialog } from '../meter/budget-dialog';
import { navigate } from '../navigation';
import { Menu, MenuItem } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { useInventory, useKeeper } from './use-keeper';
import { describeKept } from './wording';

const looks = {
  absent: { icon: Cloud, label: 'keep.absent', colour: 'text-ink-soft' },
  cached: { icon: Check, label: 'keep.cached', colour: 'text-ink-soft' },
  whole: { icon: CircleCheck, label: 'keep.kept', colour: 'text-accent-ink' },
  due: { icon: CircleArrowDown, label: 'keep.notYet', colour: 'text-ink-soft' },
  coming: { icon: CircleArrowDown, label: 'keep.notYet', colour: 'text-ink-soft' },
  asks: { icon: CloudDownload, label: 'keep.asks', colour: 'text-warning' },
  overBudget: { icon: CircleAlert, label: 'file.budgetUsed', colour: 'text-warning' },
  noRoom: { icon: CircleAlert, label: 'keep.noRoom', colour: 'text-danger' },
  gone: { icon: CircleAlert, label: 'keep.gone', colour: 'text-danger' },
} as const;

function useStanding(id: string): keyof typeof looks | undefined {
  return useInventory(({ files, wholeIds }) => files.get(id)?.state ?? (wholeIds.has(id) ? 'cached' : 'absent'));
}

function KeepMenu({ anchor, place, file }: { anchor: DOMRect; place: MessagePlace; file: Attachment }): ReactNode {
  const keeper = useKeeper();
  const [standing = 'absent', mayBeOnline] = [useStanding(file.id), useMayBeOnline()];
  const kept = useInventory(({ files }) => files.get(file.id));
  const isChosen = useView(({ options }) => options.keptFiles.some(({ fileIds }) => fileIds[0] === file.id));
  const withChannel = useView(({ options }) => options.keptChannels.includes(place.channelId));
  const isOutdated = useInventory(({ documents }) =>
    documents.some(({ outdated }) => outdated?.messageId === place.messageId),
  );
  const isPinned = useInventory(({ documents }) => documents.some(({ messageId }) => messageId === place.messageId));
  const reason = isOutdated ? 'keep.untilRevision' : isPinned ? 'keep.withPin' : 'keep.withOrder';
  return (
    <Menu anchor={anchor} label={file.name} subject={<bdi className="truncate">{isolateFileName(file.name)}</bdi>}>
      <div className="grid max-w-72 gap-0.5 px-2.5 py-1.5 text-[0.8125rem] text-ink-soft max-md:max-w-none">
        <span className="text-sm font-medium text-ink">
          {kept ? describeKept(kept, mayBeOnline) : t(looks[standing].label)}
        </span>
        {standing === 'absent' && formatBytes(file.size)}
        {standing === 'cached' && t('keep.cachedHint')}
        {kept && !isChosen && t(withChannel ? 'keep.withChannel' : reason)}
      </div>
      {['asks', 'noRoom', 'gone'].includes(standing) && (
        <MenuItem icon={CloudDownload} onSelect={() => attempt(keeper.fetch([file.id]))}>
          {t('keep.fetchNow')}
        </MenuItem>
      )}
      {standing === 'overBudget' && (
        <MenuItem icon={Gauge} onSelect={openBudgetDialog}>
          {t('file.changeBudget')}
        </MenuItem>
      )}
      {isChosen ? (
        <MenuItem icon={CloudOff} onSelect={() => attempt(keeper.stopKeepingFile(file.id))}>
          {t('keep.stop')}
        </MenuItem>
      ) : (
        !kept && (
          <MenuItem icon={CircleArrowDown} onSelect={() => attempt(keeper.keepFile(place, file))}>
            {t('keep.action')}
          </MenuItem>
        )
      )}
      <MenuItem icon={Backpack} onSelect={() => navigate('/offline')}>
        {t('keep.seeAll')}
      </MenuItem>
    </Menu>
  );
}

interface KeepStateProps {
  message: Pick<MessageView, 'id' | 'channelId' | 'position' | 'attachments'>;
  file: Attachment;
  /** A badge in the corner of a picture. Unless the picture is kept, it shows only on hover or focus. */
  quiet?: boolean;
}

/** Whether a file is on the device. It opens the choice to keep it there. */
export function KeepState({ message, file, quiet }: KeepStateProps): ReactNode {
  const { id: messageId, channelId, position } = message;
  const standing = useStanding(file.id);
  if (!standing || position === null || file.missing || !message.attachments.some(({ id }) => id === file.id))
    return null;
  const { icon: Icon, label, colour } = looks[standing];
  const open = ({ currentTarget }: MouseEvent): void => {
    const anchor = currentTarget.getBoundingClientRect();
    openOverlay(() => <KeepMenu anchor={anchor} place={{ channelId, messageId, position }} file={file} />);
  };
  const isIdle = standing === 'absent' || standing === 'cached';
  const badge = `absolute end-0 top-0 ${isIdle ? 'opacity-0 group-hover/file:opacity-100 focus-visible:opacity-100 pointer-coarse:hidden' : ''}`;
  return (
    <button
      type="button"
      data-testid="keep-state"
      data-state={standing}
      aria-haspopup="menu"
      aria-label={t('keep.stateOf', { name: file.name, state: t(label) })}
      title={t(label)}
      onClick={open}
      className={`touch-target inline-flex size-8 shrink-0 items-center justify-center rounded-lg ${quiet ? badge : `hover:bg-ink/6 ${colour}`}`}
    >
      <Icon className={quiet ? 'size-5.5 rounded-full bg-black/55 p-1 text-white' : 'size-4.5'} />
    </button>
  );
}
