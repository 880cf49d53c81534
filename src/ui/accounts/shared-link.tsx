import { Copy, Printer, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { isLocalAddress } from '../admin/address';
import { useSetting } from '../engine-context';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { formatDateAndTime } from '../kit/format';
import { Input } from '../kit/input';
import { Paper } from '../kit/paper';
import { QrCode } from '../kit/qr-code';
import { t } from '../language/translate';

interface SharedLinkProps {
  label: string;
  link: string;
  /** The rest is for the printed page. */
  heading: string;
  details?: string[];
  expiresAt: number;
}

/** For the footer of a dialog that shows a `SharedLink`, where a short screen cannot hide them. */
export function LinkActions({ link }: { link: string }): ReactNode {
  const share = (): void =>
    void navigator.share({ url: link }).catch((error: unknown) => {
      if (!(error instanceof DOMException && error.name === 'AbortError')) copyText(link);
    });
  return (
    <div className="flex grow flex-wrap gap-2 *:grow">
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
      <Button onClick={() => print()}>
        <Printer className="size-4" />
        {t('roster.print')}
      </Button>
    </div>
  );
}

/** A link to hand to someone, on the screen and on paper. */
export function SharedLink({ label, link, heading, details, expiresAt }: SharedLinkProps): ReactNode {
  const clock = useSetting('chat.timestampFormat');
  return (
    <>
      {isLocalAddress() && <p className="rounded-lg bg-warning/14 px-3 py-2 text-sm">{t('admin.localAddress')}</p>}
      <QrCode text={link} className="mx-auto w-52 max-w-full sm:w-72 rounded-xl border" />
      <Input readOnly dir="ltr" aria-label={label} value={link} onFocus={({ target }) => target.select()} />
      <Paper>
        <div className="grid justify-items-center gap-4 pt-12 text-center wrap-anywhere">
          <h1 className="text-4xl font-semibold">{heading}</h1>
          {details && <p className="text-xl">{details.join(' · ')}</p>}
          <QrCode text={link} className="w-[13cm] max-w-full" />
          <p className="text-xl">{t('invite.scan', { date: formatDateAndTime(expiresAt, clock) })}</p>
          <p dir="ltr">{link}</p>
        </div>
      </Paper>
    </>
  );
}
