import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../kit/button';
import { t } from '../language/translate';

interface BannerProps {
  isUrgent?: boolean;
  action?: [label: string, run: () => void];
  onDismiss?: () => void;
  children: ReactNode;
}

export function Banner({ isUrgent, action, onDismiss, children }: BannerProps): ReactNode {
  return (
    <div
      role={isUrgent ? 'alert' : 'status'}
      className={`flex min-h-10 items-center gap-3 border-b py-1 ps-4 pe-2 text-sm md:justify-center ${isUrgent ? 'bg-warning/14' : 'bg-accent/10'}`}
    >
      <p className="py-1 max-md:flex-1">{children}</p>
      {action && (
        <Button small onClick={action[1]}>
          {action[0]}
        </Button>
      )}
      {onDismiss && <IconButton icon={X} label={t('action.dismiss')} onClick={onDismiss} />}
    </div>
  );
}
