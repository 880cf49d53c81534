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
  secret: string;
  footer?: ReactNode;
}

/** Shows a link or a token that the server cannot show again. */
export function SecretDialog({ label, secret, ...props }: SecretDialogProps): ReactNode {
  return (
    <Dialog {...props}>
      <div className="flex items-center gap-2">
        <Input readOnly dir="ltr" aria-label={label} value={secret} onFocus={(event) => event.target.select()} />
        <Button look="primary" className="h-10" onClick={() => copyText(secret)}>
          {t('action.copy')}
        </Button>
      </div>
    </Dialog>
  );
}

export function TokenDialog(props: Pick<SecretDialogProps, 'secret' | 'footer'>): ReactNode {
  return (
    <SecretDialog title={t('token.created')} description={t('token.createdHint')} label={t('token.label')} {...props} />
  );
}
