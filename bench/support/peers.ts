import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import type { PeerMessage } from './messages';
import { PeerServer } from './peer-server';
import type { Stage } from './stage';

const EMPTY_PAGE = 'bench/peers/empty-page/out';

declare global {
  /** The exports of a script in `bench/peers`. Each has the ones that its rows call. */
  const peer: {
    open: (durability: IDBTransactionDurability) => Promise<void>;
    queue: (message: PeerMessage) => Promise<void>;
    holdBack: (messages: PeerMessage[]) => Promise<void>;
    drain: () => Promise<void>;
    catchUp: () => Promise<void>;
    readNewest: (count: number) => Promise<void>;
    upload: (file: File) => Promise<void>;
  };
}

async function bundle(name: string) {
  const { outputFiles } = await build({
    entryPoints: [`bench/peers/${name}.js`],
    bundle: true,
    minify: true,
    write: false,
    globalName: 'peer',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0]!.text;
}

async function visit(stage: Stage, files: Map<string, Uint8Array | string>) {
  const server = new PeerServer(stage, files);
  const link = await server.start();
  const page = (await stage.browser()).pages()[0]!;
  await page.goto(link.url);
  return { server, link, page, close: () => page.context().close() };
}

/** A peer in a browser of its own, with its database open. */
export async function openPeer(
  stage: Stage,
  name: 'idb' | 'rxdb' | 'workbox' | 'tus',
  durability: IDBTransactionDurability = 'relaxed',
) {
  const files = new Map([
    ['/index.html', '<!doctype html><input type="file"><script src="/peer.js"></script>'],
    ['/peer.js', await bundle(name)],
  ]);
  if (name === 'workbox') files.set('/sw.js', await bundle('workbox-worker'));
  const opened = await visit(stage, files);
  await opened.page.evaluate((durability) => peer.open?.(durability), durability);
  return opened;
}

/** An empty Next.js page, with a service worker that does nothing but answer from its cache. */
export async function openEmptyPage(stage: Stage) {
  const files = new Map<string, Uint8Array | string>();
  for (const entry of readdirSync(EMPTY_PAGE, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(`/${relative(EMPTY_PAGE, path).replaceAll(sep, '/')}`, readFileSync(path));
  }
  const precached = ['/', ...[...files.keys()].filter((path) => path.endsWith('.js'))];
  files.set(
    '/sw.js',
    `oninstall = (event) => event.waitUntil(caches.open('shell').then((cache) => cache.addAll(${JSON.stringify(precached)})));
     onfetch = (event) => event.respondWith(caches.match(event.request));`,
  );
  const opened = await visit(stage, files);
  await opened.page.evaluate(async () => {
    await navigator.serviceWorker.register('/sw.js');
    await navigator.serviceWorker.ready;
  });
  return { ...opened, folder: EMPTY_PAGE };
}
