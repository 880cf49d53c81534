import type { ReactNode } from 'react';
import type { ShelfItem } from '@/engine/store/schema';
import { SHELF_LIFE } from '@/engine/store/shelf';
import type { View } from '@/engine/view/view';
import { useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { copyText } from '../kit/clipboard';
import { formatDuration } from '../kit/format';
import { attempt } from '../kit/toast';
import { describeSetting } from '../settings/catalogue';
import { channelLabel } from './titles';

function titleOf(view: View, content: ShelfItem['content']): string {
  if (content.kind === 'setting') return describeSetting(content.key, content.value);
  return content.kind === 'message'
    ? `Another version of a message in ${channelLabel(view, content.channelId)}`
    : 'A damaged change';
}

export function ShelfRow({ item: { id, content, shelvedAt }, now }: { item: ShelfItem; now: number }): ReactNode {
  const { commands } = useEngine();
  const title = useView((view) => titleOf(view, content));
  const text = content.kind === 'setting' ? null : content.text;
  return (
    <li className="grid grid-cols-1 gap-1.5 rounded-xl border border-dashed border-line-strong p-3">
      <h3 className="text-sm font-semibold wrap-anywhere">{title}</h3>
      {text && <p className="prose-text line-clamp-4">{text}</p>}
      <p className="text-[0.8125rem] text-ink-soft">
        {content.kind === 'damaged'
          ? `It could not be read, so it was not sent.${text ? ' Its text is intact.' : ''}`
          : `Another version was kept instead. This one is removed in ${formatDuration(shelvedAt + SHELF_LIFE - now)}.`}
      </p>
      <div className="flex gap-1.5">
        {text && (
          <Button small onClick={() => copyText(text)}>
            Copy
          </Button>
        )}
        {content.kind === 'setting' && (
          <Button
            small
            onClick={() =>
              attempt(commands.setSetting(content.key, content.value).then(() => commands.dismissShelfItem(id)))
            }
          >
            Use this instead
          </Button>
        )}
        <Button small className="ms-auto" onClick={onSingleClick(() => attempt(commands.dismissShelfItem(id)))}>
          Dismiss
        </Button>
      </div>
    </li>
  );
}
