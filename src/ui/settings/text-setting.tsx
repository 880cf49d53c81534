import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { listen } from '../kit/events';
import { Input } from '../kit/input';

interface TextSettingProps extends ComponentProps<'input'> {
  value: string;
  onSave: (value: string) => void;
}

/** Saves when the person is done with it, since each save goes out to everyone. */
export function TextSetting({ value, onSave, ...props }: TextSettingProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const save = (): void => {
    const cleaned = typed?.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (cleaned !== undefined && cleaned !== value) onSave(cleaned);
    setTyped(undefined);
  };

  // Going back, or to another app, takes no focus from the field.
  const saveOnLeaving = useEffectEvent(save);
  useEffect(() => {
    const stopListening = listen(document, ['visibilitychange'], () => saveOnLeaving());
    return () => {
      stopListening();
      saveOnLeaving();
    };
  }, []);

  return (
    <Input
      {...props}
      maxLength={limits.profileFieldCharacters}
      enterKeyHint="done"
      className="h-9! text-sm sm:w-72!"
      value={typed ?? value}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={save}
      onKeyDown={({ key }) => key === 'Enter' && save()}
    />
  );
}
