import type { ReactNode } from 'react';
import type { ImportReport } from '@/browser/admin/imports';
import type { PlainKey } from '@/domain/language/phrase';
import { wordRefusal } from '../../kit/explain';
import { byName, formatNumber, formatSeries } from '../../kit/format';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { Item } from '../../settings/layout';
import { Counts, Fold, Note, SOFT } from './parts';

const countLabels = [
  ['messages', 'import.messages'],
  ['replies', 'import.replies'],
  ['files', 'import.files'],
  ['channels', 'import.channels'],
  ['conversations', 'import.conversations'],
  ['people', 'import.accounts'],
  ['bots', 'import.bots'],
  ['reactions', 'import.reactions'],
  ['pins', 'import.pins'],
] as const;

const NOT_FETCHED: PlainKey = 'importSkip.slackFileNotFetched';

export function linkedFilesOf({ skipped }: ImportReport): ImportReport['skipped'][number] | undefined {
  return skipped.find(({ reason }) => reason.key === NOT_FETCHED);
}

export function detailsOf({ email, inactive }: ImportReport['people'][number]): string {
  return [inactive === 'GUEST' && t('import.guest'), inactive === 'DEACTIVATED' && t('people.deactivated'), email]
    .filter(Boolean)
    .join(' · ');
}

function Tallies({ title, tallies }: { title: string; tallies: ImportReport['skipped'] }): ReactNode {
  if (tallies.length === 0) return null;
  return (
    <div className="px-4 py-3">
      <h3 className="text-sm font-medium">{title}</h3>
      <dl className={`mt-1 grid gap-1 ${SOFT}`}>
        {tallies.map(({ reason, count }) => (
          <div key={JSON.stringify(reason)} className="flex justify-between gap-4">
            <dt className="min-w-0 wrap-anywhere">{wordRefusal(reason) ?? reason.key}</dt>
            {/* A note that names its channel has nothing to count. */}
            <dd className="shrink-0 tabular-nums">{!reason.values?.channel && formatNumber(count)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** What an import would bring or has brought, and what it leaves out. */
export function Report({ report }: { report: ImportReport }): ReactNode {
  const { counts, channels, skipped, notes } = report;
  const brought = countLabels.filter(([name]) => counts[name] > 0);
  const newPeople = report.people.filter(({ match }) => match === 'NEW').sort(byName);
  return (
    <>
      {brought.length > 0 ? (
        <Counts counts={brought.map(([name, label]) => [t(label), counts[name]])} />
      ) : (
        <Note>{t('import.nothingNew')}</Note>
      )}
      <Tallies title={t('import.leftOut')} tallies={skipped} />
      <Tallies title={t('import.notes')} tallies={notes} />
      {channels.length > 0 && (
        <Fold title={t('import.channels')} detail={formatNumber(channels.length)}>
          <VirtualList className="divide-y" items={channels} keyOf={({ id }) => id}>
            {({ name, sourceName, messages, ...channel }) => (
              <Item
                title={name}
                note={formatSeries(
                  [
                    t('import.messageCount', { count: messages }),
                    channel.private && t('channel.private'),
                    name !== sourceName && t('import.wasCalled', { name: sourceName }),
                  ].filter((part) => part !== false),
                )}
              />
            )}
          </VirtualList>
        </Fold>
      )}
      {newPeople.length > 0 && (
        <Fold title={t('import.accounts')} detail={formatNumber(newPeople.length)}>
          <VirtualList className="divide-y" items={newPeople} keyOf={({ key }) => key}>
            {(person) => <Item title={person.name} note={detailsOf(person)} />}
          </VirtualList>
        </Fold>
      )}
    </>
  );
}
