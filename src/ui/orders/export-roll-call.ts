import { cleanFileName } from '@/domain/messages/files';
import { summaryOf } from '@/domain/messages/notifications';
import type { Engine } from '@/engine/engine';
import type { MessageView } from '@/engine/view/message-view';
import { saveBlob } from '../kit/browser-download';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { csvOf } from './csv';
import { stateLabels, type Line } from './roll-call-lines';

/** In UTC, and in the one form that a spreadsheet takes for a time in any locale. */
function stampOf(time: number | null | undefined): string {
  return time ? new Date(time).toISOString().slice(0, 19).replace('T', ' ') : '';
}

export async function exportRollCall(
  engine: Engine,
  message: MessageView,
  channelName: string,
  lines: Line[],
): Promise<void> {
  // In a large workspace people's rows fall behind.
  const isLarge = engine.view.get().workspace?.large;
  const lastSeen = isLarge ? await engine.sync.askForLastSeen() : null;
  const headings = [
    t('account.name'),
    t('rollCall.columnState'),
    t('rollCall.columnAt'),
    t('rollCall.columnArrived'),
    t(isLarge && !lastSeen ? 'rollCall.columnSyncedAsKnown' : 'rollCall.columnSynced'),
    t('profile.job'),
    t('profile.site'),
    t('profile.phone'),
    t('order.label'),
    t('rollCall.columnWording'),
  ];
  const order = [summaryOf(message), String(message.wording ?? 1)];
  const rows = lines.map(({ userId, name, state, answer, person }) => [
    name,
    t(stateLabels[state]),
    ...[answer?.at, answer?.arrivedAt, answer ? null : lastSeen ? lastSeen[userId] : person?.lastSeenAt].map(stampOf),
    ...[person?.job, person?.site, person?.phone].map((detail) => detail ?? ''),
    ...order,
  ]);
  // Where the comma marks decimals, Excel expects semicolons.
  const csv = csvOf([headings, ...rows], formatNumber(0.5).includes(',') ? ';' : ',');
  const name = `${t('rollCall.title')} ${channelName} ${stampOf(message.writtenAt).slice(0, 10)}.csv`;
  saveBlob(new Blob([csv], { type: 'text/csv;charset=utf-8' }), cleanFileName(name));
}
