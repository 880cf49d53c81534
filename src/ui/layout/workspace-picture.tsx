import { useState, type ReactNode } from 'react';
import { useView } from '../engine-context';
import { Logo } from '../kit/logo';
import { useFreePicture } from '../people/use-free-picture';

/** The app's own logo stands in for it. Takes its size from `className`. */
export function WorkspacePicture({ className }: { className: string }): ReactNode {
  const picture = useFreePicture(useView((view) => view.workspace?.picture));
  const [failed, setFailed] = useState<string>();
  const look = `shrink-0 rounded-[22%] ${className}`;
  if (picture === failed || !picture) return <Logo className={look} />;
  return <img src={picture} alt="" onError={() => setFailed(picture)} className={look} />;
}
