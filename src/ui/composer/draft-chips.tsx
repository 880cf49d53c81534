import { MapPin, Megaphone, Siren, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import { useSetting } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { formatDistance } from '../position/fix-details';
import { fixOfContent } from '../position/position-content';
import type { Tools } from './tools';

interface ChipProps {
  icon: LucideIcon;
  colour: string;
  name: string;
  hint: string;
  onRemove: () => void;
}

function Chip({ icon: Icon, colour, name, hint, onRemove }: ChipProps): ReactNode {
  return (
    <li className="flex min-w-0 items-center gap-2 rounded-lg bg-ink/5 ps-2.5 max-md:w-full">
      <Icon className={`size-4 shrink-0 ${colour}`} />
      <p className="min-w-0 flex-1 py-1 text-xs text-ink-soft">
        <span className="block text-[0.8125rem] font-semibold text-ink">{name}</span>
        {hint}
      </p>
      <IconButton
        icon={X}
        label={t('action.removeNamed', { name })}
        // Keeps the focus in the text, and a phone's keyboard up.
        onPointerDown={(event) => event.preventDefault()}
        onClick={onRemove}
      />
    </li>
  );
}

/** What goes with the next message besides its words and files. */
export function DraftChips({ draft, mayPost, mayBeUrgent, change }: Tools): ReactNode {
  const fix = fixOfContent(draft.content);
  const [now, clock] = [useNow(MINUTE), useSetting('chat.timestampFormat')];
  if (!fix && !draft.needsAcknowledgement && !draft.urgent) return null;
  return (
    <ul data-testid="draft-chips" className="flex flex-wrap gap-1 px-1.5 pt-1.5 pb-0.5">
      {draft.urgent && (
        <Chip
          icon={Siren}
          colour={mayBeUrgent ? 'text-danger' : 'text-ink-soft'}
          name={t('composer.urgent')}
          hint={t(mayBeUrgent ? 'composer.urgentHint' : 'composer.flagDenied')}
          onRemove={() => change({ urgent: false })}
        />
      )}
      {draft.needsAcknowledgement && (
        <Chip
          icon={Megaphone}
          colour={mayPost ? 'text-warning' : 'text-ink-soft'}
          name={t('composer.askAcknowledgement')}
          hint={t(mayPost ? 'composer.acknowledgementHint' : 'composer.flagDenied')}
          onRemove={() => change({ needsAcknowledgement: false })}
        />
      )}
      {fix && (
        <Chip
          icon={MapPin}
          colour="text-accent-ink"
          name={t('position.yours')}
          hint={t('position.accuracyAndTime', {
            accuracy: formatDistance(fix.accuracy),
            time: formatMoment(fix.takenAt, now, clock),
          })}
          onRemove={() => change({ content: undefined })}
        />
      )}
    </ul>
  );
}
