import * as z from 'zod/mini';
import { phrase, type Phrase } from '../language/phrase';

/** What made an unclaimed account, or gave it history. Namesakes may differ in nothing else. */
export const originsSchema = z.array(z.enum(['ROSTER', 'SLACK', 'WHATSAPP']));
export type Origin = z.infer<typeof originsSchema>[number];

export interface Background {
  job?: string | null;
  origins?: Origin[];
}

/** The job and the origins, each as a few words. */
export function describeBackground({ job, origins = [] }: Background, say: (words: Phrase) => string): string[] {
  const sources = origins.map((origin) =>
    origin === 'ROSTER'
      ? phrase('sheet.fromRoster')
      : phrase('sheet.fromApp', { app: origin === 'SLACK' ? 'Slack' : 'WhatsApp' }),
  );
  return [...(job ? [job] : []), ...sources.map((source) => say(source))];
}
