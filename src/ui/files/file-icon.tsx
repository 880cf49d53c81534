import { File, FileArchive, FileAudio, FileImage, FileText, FileVideo, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

const icons: [RegExp, LucideIcon][] = [
  [/^image/, FileImage],
  [/^audio/, FileAudio],
  [/^video/, FileVideo],
  [/^text|pdf|document/, FileText],
  [/zip|tar|compressed/, FileArchive],
];

export function FileIcon({ type }: { type: string }): ReactNode {
  const [, Icon = File] = icons.find(([pattern]) => pattern.test(type)) ?? [];
  return <Icon className="size-10 shrink-0 rounded-lg bg-accent/12 p-2.5 text-accent-ink" />;
}
