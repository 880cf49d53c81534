import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const CHARACTERS = 80;

const hashOf = (text: string) => createHash('sha256').update(text).digest('hex');

function passagesOf(markdown: string): string[] {
  const prose = markdown
    .replace(/```.*?```/gs, '')
    .replace(/^[|#].*|`.*?`|\]\(.*?\)/gm, '')
    .replace(/[^a-z\d,.]+/gi, ' ');
  return prose.match(new RegExp(`\\b[a-z].{${CHARACTERS - 2}}\\S`, 'gi')) ?? [];
}

/**
 * Returns a source of texts of 80 characters, none twice: passages of the manual, shuffled.
 * Words from a short list would flatter a compression context that lasts.
 */
export function prose(): () => string {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const passages = new Set(pages.flatMap((name) => passagesOf(readFileSync(`docs/${name}`, 'utf8'))));
  const shuffled = [...passages].map((text) => hashOf(text) + text).sort();
  return () => shuffled.pop()!.slice(-CHARACTERS);
}
