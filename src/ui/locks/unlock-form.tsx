import { useId, useRef, useState, type ReactNode } from 'react';
import type { Lock } from '@/browser/locks/records';
import { waitOf } from '@/browser/locks/tries';
import { SECOND } from '@/domain/primitives/time';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { formatDuration } from '../kit/format';
import { useNow } from '../kit/hooks';
import { Input } from '../kit/input';
import { t } from '../language/translate';
import { PinPad } from './pin-pad';
import { normaliseSecret, PIN_DIGITS } from './secret';
import { MASKED, UNREMEMBERED } from './secret-field';

interface UnlockFormProps {
  lock: Lock;
  /** Resolves false if the secret is wrong. */
  onUnlock: (secret: string) => Promise<boolean>;
}

function useWait(lock: Lock): number {
  // A try that has just failed is later than the last tick.
  return waitOf(lock, Math.max(useNow(SECOND / 4), lock.failedAt));
}

export function UnlockForm({ lock, onUnlock }: UnlockFormProps): ReactNode {
  const { isNumeric } = lock;
  const [typed, setTyped] = useState('');
  const [isBusy, setIsBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const field = useRef<HTMLInputElement>(null);
  const noteId = useId();
  const wait = useWait(lock);
  // A try counts as wrong until it has proved right.
  const mustWait = wait > 0 && !isBusy;
  const isHeld = isBusy || mustWait;

  function type(text: string): void {
    setTyped(isNumeric ? normaliseSecret(text).replace(/\D/g, '').slice(0, PIN_DIGITS.most) : text);
    setFailure(undefined);
  }

  async function submit(): Promise<void> {
    const secret = normaliseSecret(typed);
    if (isHeld || !secret) return;
    setIsBusy(true);
    try {
      if (!(await onUnlock(secret))) setFailure(t(isNumeric ? 'lock.wrongPin' : 'lock.wrongPassphrase'));
    } catch (error) {
      setFailure(explain(error));
    }
    setTyped('');
    setIsBusy(false);
    field.current?.focus();
  }

  const label = t(isNumeric ? 'lock.pin' : 'lock.passphrase');
  return (
    <form
      noValidate
      className="mx-auto grid w-full max-w-xs grid-cols-1 gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <Input
        {...UNREMEMBERED}
        ref={field}
        autoFocus
        aria-label={label}
        aria-invalid={failure !== undefined}
        aria-describedby={noteId}
        placeholder={label}
        // The keys below take the place of the system's keyboard.
        inputMode={isNumeric ? 'none' : 'text'}
        enterKeyHint="go"
        readOnly={isHeld}
        value={typed}
        onChange={({ target }) => type(target.value)}
        className={`h-12! text-center! ${typed && `${MASKED} text-2xl`} ${typed && isNumeric ? 'tracking-[0.3em]' : ''}`}
      />
      <p id={noteId} className="min-h-5 text-center text-sm text-ink-soft">
        <span role="alert" className="text-danger">
          {mustWait ? t('lock.tooManyTries') : failure}
        </span>{' '}
        {mustWait && t('lock.tryAgainIn', { duration: formatDuration(wait) })}
        <span role="status">{isBusy && t('lock.unlocking')}</span>
      </p>
      {isNumeric ? (
        <PinPad isDisabled={isHeld} onDigit={(digit) => type(typed + digit)} onErase={() => type(typed.slice(0, -1))} />
      ) : (
        <Button type="submit" look="primary" className="h-11" disabled={isHeld}>
          {t('lock.unlock')}
        </Button>
      )}
    </form>
  );
}
