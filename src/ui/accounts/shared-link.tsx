import { Copy, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { Input } from '../kit/input';
import { QrCode } from '../kit/qr-code';
import { t } from '../language/translate';

/** A link to hand to someone: to scan, copy or share. */
export function SharedLink({ label, link }: { label: string; link: string }): ReactNode {
  const share = (): void =>
    void navigator.share({ url: link }).catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === 'AbortError')) copyText(link);
    });
  return (
    <>
      <QrCode text={link} className="mx-auto w-72 max-w-full rounded-xl border" />
      <Input readOnly dir="ltr" aria-label={label} value={link} onFocus={({ target }) => target.select()} />
      <div className="flex flex-wrap gap-2 *:grow">
        <Button look="primary" data-autofocus onClick={() => copyText(link)}>
          <Copy className="size-4" />
          {t('action.copy')}
        </Button>
        {'share' in navigator && (
          <Button onClick={share}>
            <Share2 className="size-4" />
            {t('invite.share')}
          </Button>
        )}
      </div>
    </>
  );
}
