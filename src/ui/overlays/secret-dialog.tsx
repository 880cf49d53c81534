import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { Input } from '../kit/input';
import { t } from '../language/translate';
import { Dialog } from './dialog';

interface SecretDialogProps {
  title: string;
  description: string;
  label: string;
  /** Undefined while it is being made. */
  secret: string | undefined;
  error?: string;
  footer?: ReactNode;
}

/** Shows a link or a token that the server cannot show again. */
export function SecretDialog({ label, secret, error, ...props }: SecretDialogProps): ReactNode {
  return (
    <Dialog {...props}>
      {error ? (
        <p role="alert" className="text-sm text-danger">
          {error}
        </p>
      ) : (
        <div className="flex items-center gap-2">
          <Input
            readOnly
            dir={secret && 'ltr'}
            aria-label={label}
            placeholder={t('app.oneMoment')}
            value={secret ?? ''}
            onFocus={(event) => event.target.select()}
          />
          <Button look="primary" className="h-10" disabled={!secret} onClick={() => copyText(secret ?? '')}>
            {t('action.copy')}
          </Button>
        </div>
      )}
    </Dialog>
  );
}
