import type { ReactNode } from 'react';
import { isInComposer, type Upload } from '@/engine/files/upload';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { strandedChannelIds } from './stranded-channels';
import { channelLabel } from './titles';

function StrandedDraft({ channelId, files }: { channelId: string; files: Upload[] }): ReactNode {
  const { commands } = useEngine();
  const where = useView((view) => channelLabel(view, channelId));
  const text = useView((view) => view.drafts.get(channelId)?.text);
  const discard = (): Promise<unknown> =>
    Promise.all([
      commands.saveDraft(channelId, { text: '', replyTo: null }),
      ...files.map(({ id }) => commands.cancelUpload(id)),
    ]);

  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border border-dashed border-line-strong p-3">
      <h3 className="text-sm font-semibold wrap-anywhere">Draft in {where}</h3>
      {text && <p className="prose-text line-clamp-4">{text}</p>}
      {files.map(({ id, name, size }) => (
        <p key={id} className="text-sm wrap-anywhere">
          <bdi>{name}</bdi> <span className="text-ink-soft">{formatBytes(size)}</span>
        </p>
      ))}
      <p className="text-[0.8125rem] text-ink-soft">You cannot write there at present, so it is kept here.</p>
      <div className="flex gap-1.5">
        {text && (
          <Button small onClick={() => copyText(text)}>
            Copy
          </Button>
        )}
        <Button small className="ms-auto text-danger" onClick={onSingleClick(() => attempt(discard()))}>
          Discard
        </Button>
      </div>
    </li>
  );
}

/** What was left in a composer that can no longer be opened, and would otherwise be out of reach for good. */
export function StrandedDrafts(): ReactNode {
  const view = useView((view) => view);
  const files = [...view.uploads.values()].filter(isInComposer);
  const channelIds = strandedChannelIds(view);
  if (channelIds.length === 0) return null;
  return (
    <ul aria-label="Drafts that cannot be sent" className="grid grid-cols-1 gap-2">
      {channelIds.map((id) => (
        <StrandedDraft key={id} channelId={id} files={files.filter(({ channelId }) => channelId === id)} />
      ))}
    </ul>
  );
}
