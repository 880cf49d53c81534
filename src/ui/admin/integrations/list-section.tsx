import { Fragment, useEffect, useEffectEvent, type ReactNode } from 'react';
import { v7 as uuidv7 } from 'uuid';
import { SECOND } from '@/domain/primitives/time';
import { useIsMetered, useMayBeOnline } from '../../engine-context';
import { Button } from '../../kit/button';
import { useHasAttention } from '../../kit/hooks';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { Item, Section } from '../../settings/layout';
import { TryAgain } from '../unanswered';

const REFRESH_INTERVAL = 3 * SECOND;

export interface CreationProps {
  /** One for each time that the dialog opens, so that asking again after a lost answer makes nothing twice. */
  id: string;
  onChange: () => void;
}

interface ListSectionProps<Entry> {
  title: string;
  hint: string;
  load: () => Promise<Entry[]>;
  renderEntry: (entry: Entry, onChange: () => void) => ReactNode;
  createLabel: string;
  CreationDialog: (props: CreationProps) => ReactNode;
}

/** One kind of integration. It keeps itself current, since whoever sets one up is waiting to see it work. */
export function ListSection<Entry extends { id: string }>(props: ListSectionProps<Entry>): ReactNode {
  const { title, hint, load, renderEntry, createLabel, CreationDialog } = props;
  const mayBeOnline = useMayBeOnline();
  const [hasAttention, isMetered] = [useHasAttention(), useIsMetered()];
  const { value, error, reload } = useRemote(load, [mayBeOnline, isMetered || hasAttention].join());
  const refresh = useEffectEvent(reload);
  // Counted from the last answer, so that a slow link is not asked again meanwhile.
  useEffect(() => {
    if (!value || document.hidden) return;
    const timer = setTimeout(refresh, REFRESH_INTERVAL);
    return () => clearTimeout(timer);
  }, [value]);

  const create = (): void => openOverlay(() => <CreationDialog id={uuidv7()} onChange={reload} />);
  const emptiness = value?.length === 0 ? t('integration.none') : undefined;
  return (
    <Section title={title} hint={hint}>
      {value?.map((entry) => (
        <Fragment key={entry.id}>{renderEntry(entry, reload)}</Fragment>
      ))}
      <Item note={value ? emptiness : (error ?? t('device.asking'))}>
        {value && (
          <Button small onClick={create}>
            {createLabel}
          </Button>
        )}
        {error && mayBeOnline && <TryAgain reload={reload} />}
      </Item>
    </Section>
  );
}
