import { useState, type ReactNode } from 'react';
import { localValueOf, type ConflictEntry } from '@/engine/outbox/revisions';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { t } from '../language/translate';
import { preferenceOf } from '../outbox/action-wording';
import { labelOfValue } from '../settings/descriptions';
import { ConflictFrame } from './conflict-frame';
import { PictureVersion } from './picture-version';
import { VersionCard, type Side } from './version-card';

const SIDES: Side[] = ['local', 'remote'];

function valueOn(entry: ConflictEntry, side: Side): unknown {
  return side === 'local' ? localValueOf(entry) : entry.conflict.value;
}

function titleOf([entry, ...others]: ConflictEntry[]): string {
  if (!entry || others.length > 0) return t('conflict.settingsTitle');
  if (entry.action.kind === 'setSetting') return t('conflict.settingTitle');
  return t(entry.action.kind === 'setName' ? 'conflict.nameTitle' : 'conflict.pictureTitle');
}

function Value({ entry, side }: { entry: ConflictEntry; side: Side }): ReactNode {
  const { action } = entry;
  const value = valueOn(entry, side);
  switch (action.kind) {
    case 'setPicture':
      return <PictureVersion dataUrl={value as string | null} />;
    case 'setName':
    case 'editMessage':
      return <bdi className="self-start wrap-anywhere">{value as string}</bdi>;
    case 'setSetting':
      return (
        <span className="flex items-center gap-2">
          {action.key.startsWith('theme.customColors.') && typeof value === 'string' && (
            <span className="size-5 rounded-md border" style={{ backgroundColor: value }} />
          )}
          {labelOfValue(action.key, value)}
        </span>
      );
  }
}

/** Settings, and the person's name and picture: values that are kept whole, from one side or the other. */
export function SettingsConflict({ entries }: { entries: ConflictEntry[] }): ReactNode {
  const { commands } = useEngine();
  const [choices, setChoices] = useState<Record<string, Side>>({});
  const sideOf = (entry: ConflictEntry): Side => choices[entry.id] ?? 'local';
  const isSingle = entries.length === 1;

  return (
    <ConflictFrame
      title={titleOf(entries)}
      description={t('conflict.settingsHint')}
      resolveLabel={t('conflict.apply')}
      onResolve={() =>
        Promise.all(entries.map((entry) => commands.resolveConflict(entry, valueOn(entry, sideOf(entry)))))
      }
    >
      {!isSingle && (
        <div className="grid grid-cols-2 gap-3">
          {SIDES.map((side) => (
            <Button
              key={side}
              data-testid={`use-${side}-version`}
              onClick={() => setChoices(Object.fromEntries(entries.map(({ id }) => [id, side])))}
            >
              {side === 'local' ? t('conflict.allLocal') : t('conflict.allRemote')}
            </Button>
          ))}
        </div>
      )}
      {entries.map((entry) => (
        <fieldset key={entry.id} className="grid gap-3 sm:grid-cols-2">
          <legend className="mb-1.5 text-sm font-semibold">{preferenceOf(entry.action)}</legend>
          {SIDES.map((side) => (
            <VersionCard
              key={side}
              entry={entry}
              side={side}
              testId={isSingle ? `use-${side}-version` : undefined}
              isChosen={sideOf(entry) === side}
              onChoose={() => setChoices({ ...choices, [entry.id]: side })}
            >
              <Value entry={entry} side={side} />
            </VersionCard>
          ))}
        </fieldset>
      ))}
    </ConflictFrame>
  );
}
