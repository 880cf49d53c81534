import { SHARED_CACHE } from './names';

// What another app has shared waits here, between the service worker that receives it and the page that asks where it goes.

const TEXT = '/share/text';

export interface Shared {
  text: string;
  files: File[];
}

export async function clearShared(): Promise<void> {
  if ('caches' in globalThis) await caches.delete(SHARED_CACHE);
}

export async function storeShared(form: FormData): Promise<void> {
  await clearShared();
  const cache = await caches.open(SHARED_CACHE);
  const parts = ['title', 'text', 'url'].map((name) => form.get(name)).filter((part) => typeof part === 'string');
  // Apps often repeat the address inside the text.
  const distinct = [...new Set(parts)].filter(
    (part) => part && !parts.some((other) => other !== part && other.includes(part)),
  );
  await cache.put(TEXT, new Response(distinct.join('\n')));
  for (const [index, file] of form.getAll('files').entries()) {
    if (file instanceof File && file.name)
      await cache.put(
        `/share/file?${new URLSearchParams({ index: String(index), name: file.name })}`,
        new Response(file),
      );
  }
}

export async function hasShared(): Promise<boolean> {
  return 'caches' in globalThis && caches.has(SHARED_CACHE);
}

export async function readShared(): Promise<Shared | null> {
  if (!(await hasShared())) return null;
  const cache = await caches.open(SHARED_CACHE);
  const files: File[] = [];
  for (const request of await cache.keys()) {
    const name = new URL(request.url).searchParams.get('name');
    const blob = name && (await (await cache.match(request))?.blob());
    if (blob) files.push(new File([blob], name, { type: blob.type }));
  }
  return { text: (await (await cache.match(TEXT))?.text()) ?? '', files };
}
