import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { usage, type StorageUse } from '@/browser/admin/usage';
import { useMayBeOnline, useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { formatBytes } from '../../kit/format';
import { matcherOf } from '../../kit/name-search';
import { useRemote } from '../../kit/use-remote';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { peopleByName, wordsOfPerson } from '../../people/find-people';
import { useIsOwner } from '../../people/roles';
import { Item, Section } from '../../settings/layout';
import { ListTools } from '../list-tools';
import { Unanswered } from '../unanswered';
import { QuotaDialog, type QuotaDialogProps } from './quota-dialog';

function QuotaButton(props: QuotaDialogProps): ReactNode {
  const isOwner = useIsOwner();
  return (
    isOwner && (
      <Button small aria-label={props.title} onClick={() => openOverlay(() => <QuotaDialog {...props} />)}>
        {t('quota.label')}
      </Button>
    )
  );
}

function wordUse(bytes: number, quota: number | null): string {
  const size = formatBytes(bytes);
  return quota === null ? t('quota.used', { size }) : t('quota.usedOf', { size, quota: formatBytes(quota) });
}

function Gauge({ bytes, quota }: { bytes: number; quota: number | null }): ReactNode {
  if (quota === null) return null;
  const share = bytes >= quota ? 1 : bytes / quota;
  return (
    <div aria-hidden className="mx-4 mb-3 h-1.5 overflow-hidden rounded-full bg-ink/10">
      <div className={`h-full ${share >= 0.9 ? 'bg-danger' : 'bg-accent'}`} style={{ width: `${100 * share}%` }} />
    </div>
  );
}

interface UseProps {
  storage: StorageUse;
  onChanged: () => void;
}

function WorkspaceUse({ storage, onChanged }: UseProps): ReactNode {
  const { bytes, recordBytes, workspaceQuota, personQuota } = storage;
  return (
    <>
      <div>
        <Item title={t('quota.wholeWorkspace')} note={wordUse(bytes, workspaceQuota)}>
          <QuotaButton
            title={t('quota.ofWorkspace')}
            holder={{ of: 'WORKSPACE' }}
            bytes={workspaceQuota}
            onChanged={onChanged}
          />
        </Item>
        <Gauge bytes={bytes} quota={workspaceQuota} />
      </div>
      {recordBytes > 0 && <Item note={t('quota.onRecord', { size: formatBytes(recordBytes) })} />}
      <Item
        title={t('quota.eachPerson')}
        note={personQuota === null ? t('quota.none') : t('quota.upTo', { size: formatBytes(personQuota) })}
      >
        <QuotaButton title={t('quota.ofEach')} holder={{ of: 'PERSON' }} bytes={personQuota} onChanged={onChanged} />
      </Item>
    </>
  );
}

function PeopleUse({ storage, onChanged }: UseProps): ReactNode {
  const everyone = useView((view) => view.people);
  const [typed, setTyped] = useState('');
  const lines = useMemo(() => {
    const uses = new Map(storage.people.map((use) => [use.userId, use]));
    return peopleByName(everyone)
      .map((person) => ({ person, bytes: 0, quota: null, ...uses.get(person.id) }))
      .sort((first, second) => second.bytes - first.bytes);
  }, [everyone, storage]);
  const matches = matcherOf(useDeferredValue(typed));
  const found = lines.filter(({ person }) => matches(wordsOfPerson(person)));
  const status = found.length === 0 ? t('admin.nobody') : t('people.count', { count: found.length });
  return (
    <div>
      <ListTools label={t('people.find')} query={typed} onQuery={setTyped} status={status} />
      <VirtualList items={found} keyOf={({ person }) => person.id}>
        {({ person: { id, name }, bytes, quota }) => (
          <div className="border-t">
            <Item title={name} note={wordUse(bytes, quota ?? storage.personQuota)}>
              <QuotaButton
                title={t('quota.ofPerson', { name })}
                holder={{ of: 'PERSON', userId: id }}
                bytes={quota}
                onChanged={onChanged}
              />
            </Item>
            {bytes > 0 && <Gauge bytes={bytes} quota={quota ?? storage.personQuota} />}
          </div>
        )}
      </VirtualList>
    </div>
  );
}

export function StoragePage(): ReactNode {
  const remote = useRemote(usage.ofStorage, useMayBeOnline());
  const { value: storage, reload } = remote;
  return (
    <>
      <Section title={t('admin.storage')} hint={t('quota.sectionHint')}>
        {storage ? <WorkspaceUse storage={storage} onChanged={reload} /> : <Unanswered {...remote} />}
      </Section>
      {storage && (
        <Section title={t('quota.byPerson')}>
          <PeopleUse storage={storage} onChanged={reload} />
        </Section>
      )}
    </>
  );
}
