import * as Radix from '@radix-ui/react-switch';
import type { ReactNode } from 'react';

export function Switch(props: Radix.SwitchProps): ReactNode {
  return (
    <Radix.Root
      className="relative h-6 w-10 shrink-0 rounded-full bg-ink-soft/55 transition before:absolute before:-inset-2.5 disabled:opacity-50 aria-checked:bg-accent aria-checked:inset-ring aria-checked:inset-ring-accent-ink"
      {...props}
    >
      <Radix.Thumb className="ms-0.75 block size-4.5 rounded-full bg-white transition-all data-[state=checked]:ms-4.75 data-[state=checked]:bg-on-accent" />
    </Radix.Root>
  );
}
