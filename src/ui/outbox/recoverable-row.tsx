import type { ReactNode } from 'react';
import { RECOVERABLE_FOR } from '@/engine/store/recoverable';
import type { Recoverable } from '@/engine/store/schema';
import type { View } from '@/engine/view/view';
import { PictureVersion } from '../conflicts/picture-version';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { CopyButton } from '../kit/clipboard';
import { formatDuration, isolate } from '../kit/format';
import { attempt } from '../kit/toast';
import { describeSetting } from '../settings/catalogue';
import { channelLabel } from './wording';

type Content = Recoverable['content'];

function titleOf(view: View, content: Content): string {
  switch (content.kind) {
    case 'setting':
      return describeSetting(content.key, content.value);
    case 'profile':
      return content.action.kind === 'setName'
        ? `Another version of your name: ${isolate(content.action.name)}`
        : 'Another version of your picture';
    case 'message':
      return `Another version of a message in ${channelLabel(view, content.channelId)}`;
    case 'damaged':
      return 'A damaged change';
  }
}

function restoreLabelOf(content: Content): string {
  if (content.kind !== 'message') return 'Use this instead';
  return content.versionOf ? 'Restore' : 'Send as a new message';
}

export function RecoverableRow({
  item: { id, content, shelvedAt },
  now,
}: {
  item: Recoverable;
  now: number;
}): ReactNode {
  const { commands } = useEngine();
  const title = useView((view) => titleOf(view, content));
  const text = 'text' in content ? content.text : null;
  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border border-dashed border-line-strong p-3">
      <h3 className="text-sm font-semibold wrap-anywhere">{title}</h3>
      {text && <p className="prose-text line-clamp-4">{text}</p>}
      {content.kind === 'profile' && content.action.kind === 'setPicture' && (
        <PictureVersion dataUrl={content.action.dataUrl} />
      )}
      <p className="text-[0.8125rem] text-ink-soft">
        {content.kind === 'damaged'
          ? `It could not be read, so it was not sent.${text ? ' Its text is intact.' : ''}`
          : `This version is not in use, and is removed in ${formatDuration(shelvedAt + RECOVERABLE_FOR - now)}.`}
      </p>
      <div className="flex flex-wrap gap-1.5">
        {content.kind !== 'damaged' && (
          <Button small onClick={onSingleClick(() => attempt(commands.recover(id)))}>
            {restoreLabelOf(content)}
          </Button>
        )}
        {text && <CopyButton text={text} />}
        <Button small className="ms-auto" onClick={onSingleClick(() => attempt(commands.dismissRecoverable(id)))}>
          Dismiss
        </Button>
      </div>
    </li>
  );
}
