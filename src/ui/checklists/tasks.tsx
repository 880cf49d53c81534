import { use, useMemo, useState, type ReactNode } from 'react';
import type { Block, ListItem } from '@/domain/markup/blocks';
import { tasksByItem, tasksOf, type Task } from '@/domain/markup/tasks';
import type { Tick } from '@/domain/messages/ticks';
import { MINUTE } from '@/domain/primitives/time';
import type { MessageView } from '@/engine/view/message-view';
import { useChannel, useEngine, useSetting } from '../engine-context';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t, translator } from '../language/translate';
import { useName } from '../people/names';
import { ChecklistContext, type TaskProps } from './checklist';

const tasksOfText = new WeakMap<Block[], Map<ListItem, Task>>();

/** An item beyond a message's limit has no task. */
function useTask({ item, whole }: TaskProps): { task?: Task; tick?: Tick } {
  const tasks = tasksOfText.get(whole) ?? tasksByItem(whole);
  tasksOfText.set(whole, tasks);
  const task = tasks.get(item);
  const ticks = use(ChecklistContext)?.message.ticks;
  return { task, tick: task && ticks?.[task.key] };
}

/** A forward is a copy of the words, and has none of the original's ticks. */
function isCopy({ content }: MessageView): boolean {
  return content?.type === 'forward';
}

export function TaskBox(props: TaskProps): ReactNode {
  const { commands } = useEngine();
  const { message, isReadOnly } = use(ChecklistContext) ?? {};
  const channel = useChannel(message?.channelId);
  const { task, tick } = useTask(props);
  const mayTick = task && message && !isReadOnly && !isCopy(message) && channel?.joined && !channel.archived;
  // The box follows the tap at once, and goes back if the tick cannot be saved.
  const [beingSaved, setBeingSaved] = useState<boolean>();
  const save = (done: boolean): void => {
    if (!mayTick) return;
    setBeingSaved(done);
    attempt(commands.tick(message, task.key, done).finally(() => setBeingSaved(undefined)));
  };
  return (
    <input
      type="checkbox"
      aria-label={task?.text ?? t('checklist.beyondLimit')}
      checked={beingSaved ?? tick?.done ?? props.item.done}
      disabled={!mayTick}
      onChange={({ target }) => save(target.checked)}
      className="size-4 accent-accent enabled:cursor-pointer pointer-coarse:size-5"
    />
  );
}

function Byline({ tick: { done, userId, at } }: { tick: Tick }): ReactNode {
  const name = useName(userId);
  const time = formatMoment(at, useNow(MINUTE), useSetting('chat.timestampFormat'));
  return (
    <span dir={translator().direction} className="text-xs whitespace-normal text-ink-soft select-none">
      {t(done ? 'checklist.ticked' : 'checklist.unticked', { name, time })}
    </span>
  );
}

export function TaskByline(props: TaskProps): ReactNode {
  const { tick } = useTask(props);
  return tick && <Byline tick={tick} />;
}

export function TaskProgress({ message }: { message: MessageView }): ReactNode {
  const { text, ticks } = message;
  const tasks = useMemo(() => tasksOf(text), [text]);
  if (tasks.length < 2 || isCopy(message)) return null;
  const done = tasks.filter((task) => ticks?.[task.key]?.done ?? task.done).length;
  return (
    <p data-testid="checklist-progress" className="my-1 flex items-center gap-2 text-xs text-ink-soft tabular-nums">
      <span className="h-1.5 w-20 overflow-hidden rounded-full bg-ink/12">
        <span className="block h-full bg-accent-ink" style={{ width: `${(100 * done) / tasks.length}%` }} />
      </span>
      {t('checklist.progress', { done, count: tasks.length })}
    </p>
  );
}
