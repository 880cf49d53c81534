import { useState, type ReactNode } from 'react';
import { localValueOf, type ConflictEntry } from '@/engine/conflicts/resolve';
import type { EntryOf } from '@/engine/outbox/entry';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { labelOfSetting, labelOfValue } from '../settings/catalogue';
import { ConflictFrame } from './conflict-frame';
import { VersionCard, type Side } from './version-card';

const SIDES: Side[] = ['local', 'remote'];

function valueOn(entry: ConflictEntry, side: Side): unknown {
  return side === 'local' ? localValueOf(entry) : entry.conflict.value;
}

export function SettingsClash({ entries }: { entries: (ConflictEntry & EntryOf<'setSetting'>)[] }): ReactNode {
  const { commands } = useEngine();
  const [choices, setChoices] = useState<Record<string, Side>>({});
  const sideOf = (entry: ConflictEntry): Side => choices[entry.id] ?? 'local';
  const isSingle = entries.length === 1;

  return (
    <ConflictFrame
      title={isSingle ? 'A setting was changed on two devices' : 'Some settings were changed on two devices'}
      description="Choose what all your devices should use. Your other changes have been merged."
      resolveLabel="Apply"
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
              {side === 'local' ? 'All from here' : 'All from elsewhere'}
            </Button>
          ))}
        </div>
      )}
      {entries.map((entry) => (
        <fieldset key={entry.id} className="grid gap-3 sm:grid-cols-2">
          <legend className="mb-1.5 text-sm font-semibold">{labelOfSetting(entry.action.key)}</legend>
          {SIDES.map((side) => (
            <VersionCard
              key={side}
              entry={entry}
              side={side}
              testId={isSingle ? `use-${side}-version` : undefined}
              isChosen={sideOf(entry) === side}
              onChoose={() => setChoices({ ...choices, [entry.id]: side })}
            >
              <span className="flex items-center gap-2">
                {entry.action.key.startsWith('theme.customColors.') && typeof valueOn(entry, side) === 'string' && (
                  <span
                    className="size-5 rounded-md border"
                    style={{ backgroundColor: valueOn(entry, side) as string }}
                  />
                )}
                {labelOfValue(entry.action.key, valueOn(entry, side))}
              </span>
            </VersionCard>
          ))}
        </fieldset>
      ))}
    </ConflictFrame>
  );
}
