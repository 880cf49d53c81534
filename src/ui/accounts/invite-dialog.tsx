import { useEffect, useState, type ReactNode } from 'react';
import { loadApi } from '@/browser/api/on-demand';
import { Button } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { explain } from '../kit/explain';
import { Input } from '../kit/field';
import { Dialog } from '../overlays/dialog';

export function InviteDialog(): ReactNode {
  const [round, setRound] = useState(0);
  const [{ link, error }, setOutcome] = useState<{ link?: string; error?: string }>({});

  useEffect(() => {
    loadApi()
      .then(({ accounts }) => accounts.createInvite())
      .then(
        ({ token }) => setOutcome({ link: `${location.origin}/join/${token}` }),
        (failure: unknown) => setOutcome({ error: explain(failure) }),
      );
  }, [round]);

  const again = (): void => {
    setOutcome({});
    setRound(round + 1);
  };
  return (
    <Dialog
      title="Invite someone"
      description="Send them this link. It works for one person, for 7 days."
      footer={
        <Button onClick={again} disabled={!link && !error}>
          {error ? 'Try again' : 'Make another link'}
        </Button>
      }
    >
      {error ? (
        <p role="alert" className="text-sm text-danger">
          {error}
        </p>
      ) : (
        <div className="flex items-center gap-2">
          <Input
            readOnly
            aria-label="Invitation link"
            placeholder="Making a link…"
            value={link ?? ''}
            onFocus={(event) => event.target.select()}
          />
          <Button look="primary" className="h-10" disabled={!link} onClick={() => copyText(link ?? '')}>
            Copy
          </Button>
        </div>
      )}
    </Dialog>
  );
}
