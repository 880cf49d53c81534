import { CircleCheck, ExternalLink, OctagonAlert, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { useSetting } from '../engine-context';
import { formatDateAndTime } from '../kit/format';
import { t } from '../language/translate';
import { renderMarkdown } from '../writing/markdown';
import type { Card, Field, Section } from './layout';
import { toneOf, type Tone } from './tone';

// A longer field would be a column of single words on a phone.
const SHORT_FIELD = 32;

type Draw = (markdown: string) => ReactNode;

// Each has a shape and a name, for whoever cannot tell the colours apart.
const tones: Record<Tone, [icon: LucideIcon, color: string, label: PlainKey]> = {
  red: [OctagonAlert, 'text-danger', 'alert.red'],
  amber: [TriangleAlert, 'text-warning', 'alert.amber'],
  green: [CircleCheck, 'text-online', 'alert.green'],
};

function ToneMark({ tone }: { tone: Tone }): ReactNode {
  const [Icon, color, label] = tones[tone];
  return <Icon role="img" aria-label={t(label)} className={`h-lh w-4.5 shrink-0 ${color}`} />;
}

function Fields({ fields, draw }: { fields: Field[]; draw: Draw }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-x-4 gap-y-2 text-[0.93em]">
      {fields.map(({ label, text, isWide }, index) => (
        <div key={index} className={isWide ? 'col-span-2' : text.length > SHORT_FIELD ? '@max-sm:col-span-2' : ''}>
          {label && draw(label)}
          {text && draw(text)}
        </div>
      ))}
    </div>
  );
}

/** The addresses are those that the markup makes links of, so they are for the web or for mail. */
function renderButton(address: string, label: ReactNode): ReactNode {
  return (
    <a
      href={address}
      title={address}
      target="_blank"
      rel="noopener noreferrer"
      className="touch-target inline-flex min-h-8 max-w-full items-center gap-1.5 rounded-lg border border-line-strong px-2.5 text-sm font-medium hover:bg-ink/5"
    >
      <bdi className="truncate">{label}</bdi>
      <ExternalLink className="size-3.5 shrink-0 text-ink-soft rtl:-scale-x-100" />
    </a>
  );
}

function renderSection(section: Section, draw: Draw): ReactNode {
  switch (section.role) {
    case 'fields':
      return <Fields fields={section.fields} draw={draw} />;
    case 'buttons':
      return (
        <div className="flex flex-wrap items-center gap-1.5 py-0.5">
          {renderMarkdown(section.text, { text: (text) => text.replace(' · ', ''), link: renderButton })}
        </div>
      );
    case 'note':
      return <div className="text-[0.8125rem] text-ink-soft">{draw(section.text)}</div>;
    default:
      return draw(section.text);
  }
}

export function AlertCard({ card: { color, at, sections }, draw }: { card: Card; draw: Draw }): ReactNode {
  const clock = useSetting('chat.timestampFormat');
  const tone = color && toneOf(color);
  return (
    <div
      data-testid="alert-card"
      className="flex w-140 max-w-full gap-2 rounded-lg border border-s-4 border-s-line-strong bg-raised px-2.5 py-2"
      style={{ borderInlineStartColor: color }}
    >
      {tone && <ToneMark tone={tone} />}
      <div className="@container grid min-w-0 flex-1 grid-cols-1 gap-1.5">
        {sections.map((section, index) => (
          <div key={index}>{renderSection(section, draw)}</div>
        ))}
        {at !== undefined && (
          <time dateTime={new Date(at).toISOString()} className="-mt-1 text-[0.8125rem] text-ink-soft">
            {formatDateAndTime(at, clock)}
          </time>
        )}
      </div>
    </div>
  );
}
