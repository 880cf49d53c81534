import { Parser } from 'htmlparser2';
import { cleanName, cutText } from '@/domain/text/clean';
import type { Page } from './fetch-page';

function decode({ bytes, contentType }: Page): string {
  const declared = /charset=["']?([\w-]+)/i.exec(`${contentType} ${bytes.toString('latin1', 0, 2048)}`)?.[1];
  try {
    return new TextDecoder(declared).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

function shorten(text: string, characters: number): string {
  return cutText(cleanName(text.slice(0, 4 * characters)), characters);
}

/** Text only. A picture would have each reader's browser call another host. */
export function readPreview(page: Page): { title: string; description: string } | null {
  const meta = new Map<string, string>();
  let isInTitle = false;
  let title = '';
  new Parser({
    onopentag: (name, { property, name: metaName, content }) => {
      isInTitle = name === 'title' && title === '';
      if (name === 'meta' && content) meta.set(property ?? metaName ?? '', content);
    },
    ontext: (text) => isInTitle && (title += text),
    onclosetag: () => (isInTitle = false),
  }).end(decode(page));

  const heading = shorten(meta.get('og:title') ?? title, 120);
  return heading
    ? { title: heading, description: shorten(meta.get('og:description') ?? meta.get('description') ?? '', 240) }
    : null;
}
