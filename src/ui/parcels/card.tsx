import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export function Card({ title, hint, children }: { title: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-3 rounded-xl border p-4">
      <div>
        <h2 className="text-base font-semibold">{title}</h2>
        <p className="text-sm text-ink-soft">{hint}</p>
      </div>
      {children}
    </section>
  );
}

const tones = {
  good: { box: 'bg-accent/10', icon: 'text-accent-ink' },
  plain: { box: 'bg-ink/5', icon: 'text-ink-soft' },
  warning: { box: 'bg-warning/14', icon: 'text-warning' },
};

interface NoteProps {
  icon: LucideIcon;
  tone: keyof typeof tones;
  title: string;
  children?: ReactNode;
}

export function Note({ icon: Icon, tone, title, children }: NoteProps): ReactNode {
  return (
    <div className={`flex gap-2.5 rounded-lg p-3 text-sm ${tones[tone].box}`}>
      <Icon className={`size-5 shrink-0 ${tones[tone].icon}`} />
      <div className="grid min-w-0 flex-1 grid-cols-1 justify-items-start gap-1 wrap-anywhere">
        <p className="font-medium">{title}</p>
        {children}
      </div>
    </div>
  );
}
