import type { ReactNode } from 'react';
import { totalOf, TRAFFIC_KINDS, type Bytes } from '@/engine/meter/usage';
import { formatBytes } from '../kit/format';
import { t } from '../language/translate';

const LABELS = { messages: 'import.messages', files: 'import.files', app: 'meter.app' } as const;
const FIGURE = 'w-[30%] ps-3 text-end whitespace-nowrap';

interface UsageTableProps {
  title: string;
  today: Bytes;
  month: Bytes;
}

export function UsageTable({ title, today, month }: UsageTableProps): ReactNode {
  const row = (label: string, pick: (bytes: Bytes) => number, look = 'font-normal'): ReactNode => (
    <tr key={label} className={look}>
      <th scope="row" className={`py-0.5 text-start ${look}`}>
        {label}
      </th>
      <td className={FIGURE}>{formatBytes(pick(today))}</td>
      <td className={FIGURE}>{formatBytes(pick(month))}</td>
    </tr>
  );
  return (
    <div className="px-4 py-3">
      <table aria-label={title} className="w-full text-sm tabular-nums">
        <thead>
          <tr className="align-baseline text-[0.8125rem] text-ink-soft">
            <th scope="col" className="pb-1 text-start font-medium">
              {title}
            </th>
            <th scope="col" className={`${FIGURE} font-normal`}>
              {t('format.today')}
            </th>
            <th scope="col" className={`${FIGURE} font-normal`}>
              {t('meter.month')}
            </th>
          </tr>
        </thead>
        <tbody>
          {TRAFFIC_KINDS.map((kind) => row(t(LABELS[kind]), (bytes) => bytes[kind]))}
          {row(t('meter.total'), totalOf, 'font-semibold')}
        </tbody>
      </table>
    </div>
  );
}
