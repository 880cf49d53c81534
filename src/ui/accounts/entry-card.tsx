import type { ReactNode } from 'react';
import { Logo } from '../kit/logo';
import { useTitle } from '../kit/use-title';

interface EntryCardProps {
  title: string;
  /** Under the title. */
  details?: ReactNode;
  lead: string;
  /** The workspace's, in place of the logo. */
  picture?: string | null;
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of the sign-in, invitation, reset and review screens. */
export function EntryCard({ title, details, lead, picture, footer, children }: EntryCardProps): ReactNode {
  useTitle(title);
  return (
    <main className="visible-area safe-area flex overflow-y-auto md:bg-sunken">
      <div className="m-auto w-full max-w-md p-6">
        <div className="md:rounded-2xl md:border md:bg-raised md:p-8">
          {picture ? <img src={picture} alt="" className="size-14 rounded-xl" /> : <Logo className="size-11" />}
          <h1 className="mt-5 text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {details}
          <p className="mt-1 wrap-anywhere text-ink-soft">{lead}</p>
          {children && <div className="mt-6">{children}</div>}
        </div>
        {footer && (
          <p className="mt-5 text-center text-sm text-ink-soft [&_a]:font-medium [&_a]:text-accent-ink [&_a]:underline">
            {footer}
          </p>
        )}
      </div>
    </main>
  );
}
