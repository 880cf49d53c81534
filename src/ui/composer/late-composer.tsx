import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isPastFirstScreen } from '@/browser/startup/first-screen';
import { useEngine } from '../engine-context';
import { useHasPainted } from '../kit/frames';
import { Composer, FRAME, ROW_PADDING, type ComposerProps } from './composer';
import { draftedChannelIds } from './drafts';

/** At a start, an empty composer is only its frame until the messages have been painted or a key is pressed. */
export function LateComposer(props: ComposerProps): ReactNode {
  const { view } = useEngine();
  const { id } = props.channel;
  const [isNeeded, setIsNeeded] = useState(
    () => isPastFirstScreen() || view.get().drafts.has(id) || draftedChannelIds(view.get()).includes(id),
  );
  const isWhole = useHasPainted() || isNeeded;

  useEffect(() => {
    if (isWhole) return;
    // Before the shortcuts see the key, which then hand it to the composer.
    const hurry = (): void => flushSync(() => setIsNeeded(true));
    addEventListener('keydown', hurry, { capture: true });
    return () => removeEventListener('keydown', hurry, { capture: true });
  }, [isWhole]);

  if (isWhole) return <Composer {...props} />;
  return (
    <div className={`${FRAME} ${ROW_PADDING}`}>
      <div className="touch-target size-8" />
    </div>
  );
}
