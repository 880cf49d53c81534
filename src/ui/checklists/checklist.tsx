import { createContext, type ReactNode } from 'react';
import type { Block, ListItem } from '@/domain/markup/blocks';
import type { MessageView } from '@/engine/view/message-view';
import { useObservable } from '../kit/hooks';
import { deferred } from '../overlays/load-deferred';

interface Ticked {
  message: MessageView;
  isReadOnly?: boolean;
}

export const ChecklistContext = createContext<Ticked | null>(null);

/** Goes around a message's text. It gives the boxes in it their ticks, and adds the progress. */
export function Checklist({ children, ...ticked }: Ticked & { children: ReactNode }): ReactNode {
  const parts = useObservable(deferred);
  if (!ticked.message.text.includes('[')) return children;
  return (
    <ChecklistContext value={ticked}>
      {children}
      {parts && <parts.TaskProgress message={ticked.message} />}
    </ChecklistContext>
  );
}

export interface TaskProps {
  item: ListItem;
  /** The whole text, since equal items are told apart by their order. */
  whole: Block[];
}

/** The box has its room before its code has come. */
export function TaskItem({
  label,
  children,
  ...task
}: TaskProps & { label: ReactNode; children: ReactNode }): ReactNode {
  const parts = useObservable(deferred);
  return (
    <li className="flex items-start">
      <label className="touch-target flex size-7 shrink-0 items-center justify-center has-enabled:cursor-pointer">
        {parts && <parts.TaskBox {...task} />}
      </label>
      <div className="min-w-0">
        <div className="flex flex-wrap items-baseline gap-x-2 py-[calc((1.75rem-1lh)/2)] pointer-coarse:py-[calc((44px-1lh)/2)]">
          <p>
            {task.item.marker.length > 1 && `${task.item.marker} `}
            {label}
          </p>
          {parts && <parts.TaskByline {...task} />}
        </div>
        {children}
      </div>
    </li>
  );
}
