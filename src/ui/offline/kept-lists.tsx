import { CloudDownload, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import { isolateFileName } from '@/domain/text/direction';
import type { Inventory, KeptChannel, KeptFile, MessageFiles, PinnedDocument } from '@/engine/keeping/inventory';
import { ChannelIcon } from '../channels/channel-icon';
import { useFullName } from '../channels/channel-name';
import { useChannel, useMayBeOnline } from '../engine-context';
import { FileIcon } from '../files/file-icon';
import { IconButton, onSingleClick } from '../kit/button';
import { formatBytes, formatProgress } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath, Link, panelPath } from '../navigation';
import { Group, Row } from './rows';
import { useKeeper } from './use-keeper';
import { describeKept } from './wording';

const TILE = 'flex size-10 shrink-0 items-center justify-center rounded-lg bg-ink/5 text-ink-soft';

function Title({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <Link
      href={href}
      className="block text-page-start wrap-anywhere hover:underline pointer-coarse:-my-3 pointer-coarse:py-3"
    >
      <bdi>{children}</bdi>
    </Link>
  );
}

function StopButton({ name, stop }: { name: string; stop: () => Promise<void> }): ReactNode {
  return <IconButton icon={X} label={t('keep.stopNamed', { name })} onClick={onSingleClick(() => attempt(stop()))} />;
}

interface FileRowProps {
  file: KeptFile;
  href: string;
  warning?: string;
  action?: ReactNode;
}

function FileRow({ file, href, warning, action }: FileRowProps): ReactNode {
  const note = (
    <>
      <bdi className="block truncate text-page-start">{useFullName(useChannel(file.channelId))}</bdi>
      <p>{describeKept(file, useMayBeOnline())}</p>
      {warning && <p className="font-medium text-ink">{warning}</p>}
    </>
  );
  const title = <Title href={href}>{isolateFileName(file.name)}</Title>;
  return <Row icon={<FileIcon type={file.type} />} title={title} note={note} action={action} />;
}

function UnknownRow({ channelId, href, note }: { channelId: string; href: string; note: string }): ReactNode {
  const title = <Title href={href}>{useFullName(useChannel(channelId))}</Title>;
  return <Row icon={<CloudDownload className={`${TILE} p-2.5`} />} title={title} note={note} />;
}

function rowsOf(message: PinnedDocument | MessageFiles, areWhole: boolean): ReactNode[] {
  const { channelId, messageId, files } = message;
  const pin = 'outdated' in message ? message : undefined;
  const href = pin ? panelPath(channelId, 'pins') : messagePath(channelId, messageId);
  const note = pin ? t('ready.pinUnknown') : t('ready.orderUnknown');
  if (!files) return areWhole ? [] : [<UnknownRow key={messageId} channelId={channelId} href={href} note={note} />];
  const warning = pin?.outdated ? t('revision.holdsOutdated') : pin?.nextRevisionId && t('revision.coming');
  return files
    .filter(({ state }) => (state === 'whole') === areWhole)
    .map((file) => <FileRow key={file.id} file={file} href={href} warning={warning} />);
}

function ChannelRow({ kept: { channelId, historyState, files } }: { kept: KeptChannel }): ReactNode {
  const [keeper, channel, mayBeOnline] = [useKeeper(), useChannel(channelId), useMayBeOnline()];
  const name = useFullName(channel);
  const missing = files.filter(({ state }) => state !== 'whole');
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const held = files.reduce((sum, { heldBytes }) => sum + heldBytes, 0);
  const history = {
    whole: t('ready.historyWhole'),
    due: mayBeOnline ? t('ready.historyDue') : t('ready.historyNeedsLink'),
    asks: t('ready.historyAsks'),
    noRoom: t('ready.historyNoRoom'),
  };
  const note = (
    <>
      <p>{history[historyState]}</p>
      {files.length > 0 && (
        <p>
          {t('ready.channelFiles', { whole: files.length - missing.length, count: files.length })}{' '}
          {t('format.separator')} {missing.length > 0 ? formatProgress(held, size) : formatBytes(size)}
        </p>
      )}
    </>
  );
  return (
    <Row
      icon={<span className={TILE}>{channel && <ChannelIcon channel={channel} />}</span>}
      title={<Title href={chatPath(channelId)}>{name}</Title>}
      note={note}
      action={<StopButton name={name} stop={() => keeper.keepChannel(channelId, false)} />}
    />
  );
}

// A kept channel may lack thousands of files, and its row counts them all.
const MISSING_SHOWN_PER_CHANNEL = 5;

export function KeptLists({ inventory }: { inventory: Inventory }): ReactNode {
  const { documents, chosenFiles, channels } = inventory;
  const orders = inventory.orders.filter((order) => !documents.some(({ messageId }) => messageId === order.messageId));
  const unasked = [...orders, ...documents];
  const keeper = useKeeper();
  const pathOf = ({ channelId, messageId }: KeptFile): string => messagePath(channelId, messageId);
  const listed = new Set([...unasked.flatMap(({ files }) => files ?? []), ...chosenFiles].map(({ id }) => id));
  const missing = [
    ...unasked.flatMap((message) => rowsOf(message, false)),
    ...channels
      .flatMap(({ files }) =>
        files.filter(({ id, state }) => state !== 'whole' && !listed.has(id)).slice(0, MISSING_SHOWN_PER_CHANNEL),
      )
      .map((file) => <FileRow key={file.id} file={file} href={pathOf(file)} />),
  ];
  const current = documents.flatMap((document) => rowsOf(document, true));
  const ordered = orders.flatMap((order) => rowsOf(order, true));
  const chosen = [
    ...channels.map((kept) => <ChannelRow key={kept.channelId} kept={kept} />),
    ...chosenFiles.map((file) => {
      const action = <StopButton name={file.name} stop={() => keeper.stopKeepingFile(file.id)} />;
      return <FileRow key={file.id} file={file} href={pathOf(file)} action={action} />;
    }),
  ];
  return (
    <>
      {missing.length > 0 && <Group title={t('ready.missing')}>{missing}</Group>}
      <Group title={t('ready.kept')} hint={chosen.length === 0 ? t('ready.keptHint') : undefined}>
        {chosen.length > 0 && chosen}
      </Group>
      {ordered.length > 0 && <Group title={t('ready.orderFiles')}>{ordered}</Group>}
      {current.length > 0 && <Group title={t('ready.current')}>{current}</Group>}
    </>
  );
}
