import * as z from 'zod/mini';
import type { Fix } from '@/browser/position/locate';
import type { MessageView } from '@/engine/view/message-view';
import { inDecimal, inMinutes } from './coordinates';

const LATEST_DATE = 8.64e15;

const positionSchema = z.object({
  type: z.literal('position'),
  version: z.literal(1),
  latitude: z.number().check(z.gte(-90), z.lte(90)),
  longitude: z.number().check(z.gte(-180), z.lte(180)),
  accuracy: z.number().check(z.gte(0)),
  takenAt: z.number().check(z.gte(0), z.lte(LATEST_DATE)),
});

export function contentOfFix(fix: Fix): z.infer<typeof positionSchema> {
  return { type: 'position', version: 1, ...fix };
}

export function fixOfContent(content: unknown): Fix | undefined {
  return positionSchema.safeParse(content).data;
}

/** A position's text is the sender's words and then this line, for search and whatever cannot draw the card. */
function lineOfFix(fix: Fix): string {
  return `📍 ${inDecimal(fix)} (${inMinutes(fix)}) ±${Math.ceil(fix.accuracy)} m`;
}

export function withPositionLine(words: string, content: unknown): string {
  const fix = fixOfContent(content);
  return [words, fix && lineOfFix(fix)].filter(Boolean).join('\n');
}

/** Undefined if the text no longer names the same place, as after an edit from an older app. */
export function readPosition({
  text,
  content,
}: Pick<MessageView, 'text' | 'content'>): { fix: Fix; words: string } | undefined {
  const fix = fixOfContent(content);
  const lines = text.split('\n');
  return fix && lines.pop()?.startsWith(`📍 ${inDecimal(fix)}`) ? { fix, words: lines.join('\n') } : undefined;
}
