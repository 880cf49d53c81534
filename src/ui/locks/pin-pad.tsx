import { Delete, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';

const KEY =
  'flex h-14 touch-manipulation items-center justify-center rounded-xl text-2xl font-medium transition select-none disabled:opacity-40';

interface PinPadProps {
  onDigit: (digit: number) => void;
  onErase: () => void;
  isDisabled: boolean;
}

/** Keys large enough for a gloved finger. The last one submits the form around them. */
export function PinPad({ onDigit, onErase, isDisabled }: PinPadProps): ReactNode {
  const keyFor = (digit: number): ReactNode => (
    <button key={digit} type="button" className={`${KEY} bg-ink/6 active:bg-ink/16`} onClick={() => onDigit(digit)}>
      {formatNumber(digit)}
    </button>
  );
  return (
    // A telephone's keys run from the left in every script. The field keeps the focus, so that a keyboard works too.
    <fieldset
      dir="ltr"
      disabled={isDisabled}
      className="grid grid-cols-3 gap-2"
      onMouseDown={(event) => event.preventDefault()}
    >
      {[1, 2, 3, 4, 5, 6, 7, 8, 9].map(keyFor)}
      <button
        type="button"
        aria-label={t('lock.erase')}
        className={`${KEY} text-ink-soft active:bg-ink/10`}
        onClick={onErase}
      >
        <Delete className="size-6" />
      </button>
      {keyFor(0)}
      <button type="submit" aria-label={t('lock.unlock')} className={`${KEY} bg-accent text-on-accent`}>
        <LockOpen className="size-6" />
      </button>
    </fieldset>
  );
}
