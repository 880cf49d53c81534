import { Bot } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { initialsOf } from './initials';
import { useName } from './names';
import { useFreePicture } from './use-free-picture';

function hueOf(id: string): number {
  let hash = 0;
  for (const character of id) hash = (hash * 31 + character.charCodeAt(0)) % 3_607;
  return (hash % 12) * 30;
}

/** Takes its size from `className`. */
export function Avatar({ userId, className }: { userId: string; className: string }): ReactNode {
  const name = useName(userId);
  const picture = useFreePicture(useView((view) => view.people.get(userId)?.picture));
  const isBot = useView((view) => view.people.get(userId)?.bot);
  const [failed, setFailed] = useState<string>();
  if (picture && picture !== failed)
    return (
      <img
        src={picture}
        alt=""
        onError={() => setFailed(picture)}
        className={`shrink-0 rounded-[28%] bg-ink/10 ${className}`}
      />
    );
  return <Initials userId={userId} name={name} isBot={isBot} className={className} />;
}

interface InitialsProps {
  userId: string;
  name: string;
  isBot?: boolean;
  className: string;
}

/** Needs no open account. */
export function Initials({ userId, name, isBot, className }: InitialsProps): ReactNode {
  return (
    <span
      aria-hidden
      data-initials={isBot ? '' : initialsOf(name)}
      className={`@container flex shrink-0 items-center justify-center rounded-[28%] font-semibold text-white select-none before:text-[40cqw] before:content-[attr(data-initials)] ${className}`}
      style={{ background: `oklch(var(--avatar-lightness) 0.1 ${hueOf(userId)})` }}
    >
      {isBot && <Bot className="size-3/5" />}
    </span>
  );
}
