import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { t } from '../language/translate';

/** Which files were not attached, and why. */
export function AttachNotices({ notices, onDismiss }: { notices: string[]; onDismiss: () => void }): ReactNode {
  return (
    <div className="flex items-start gap-2 border-b py-0.5 ps-3 pe-1.5">
      <div
        role="alert"
        className="grid max-h-32 flex-1 gap-1 self-center overflow-y-auto py-1.5 text-[0.8125rem] wrap-anywhere text-danger"
      >
        {notices.map((notice) => (
          <p key={notice}>{notice}</p>
        ))}
      </div>
      <IconButton icon={X} label={t('action.dismiss')} onClick={onDismiss} />
    </div>
  );
}
