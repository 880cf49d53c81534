import type { ReactNode } from 'react';

/** One of the person's own pictures, which need not be the one in use. */
export function PictureVersion({ dataUrl }: { dataUrl: string | null }): ReactNode {
  return dataUrl ? (
    <img src={dataUrl} alt="Your picture" className="size-16 rounded-[28%] bg-ink/10" />
  ) : (
    <span className="text-ink-soft">No picture</span>
  );
}
