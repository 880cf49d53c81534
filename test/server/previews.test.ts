import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { fetchPage } from '@/server/previews/fetch-page';
import type { Network } from '@/server/previews/guarded-request';
import { startWorkspace } from '../support/server';

const PUBLIC = '93.184.216.34';

/** Names resolve from a table, and every connection goes to one mock on loopback, whatever address it asked for. */
async function mockNetwork(names: Record<string, string[]> = {}) {
  const site = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url!, 'http://mock');
    if (pathname === '/go') return response.writeHead(302, { location: searchParams.get('to') ?? '/go' }).end();
    response.writeHead(200, { 'content-type': pathname === '/file' ? 'application/zip' : 'text/html; charset=latin1' });
    if (pathname === '/slow') return response.write('<title>');
    response.end(
      Buffer.from(
        `<title>Caf\xe9 &amp; <b>${pathname}</title><meta name="description" content="Tides">${' '.repeat(pathname === '/huge' ? 3e6 : 0)}`,
        'latin1',
      ),
    );
  });
  await new Promise<void>((resolve) => site.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => site.close().closeAllConnections());
  const asked: string[] = [];
  const network: Network = {
    resolve: async (name) => names[name] ?? [PUBLIC],
    connect: (address) => (asked.push(address), connect((site.address() as AddressInfo).port, '127.0.0.1')),
    deadline: 5000,
  };
  return { network, asked };
}

test('no private address is ever connected to, by literal, by name or by redirect', async () => {
  const { network, asked } = await mockNetwork({
    'inside.example': ['10.0.0.5'],
    'mixed.example': [PUBLIC, '192.168.0.1'],
    'six.example': ['fd00::1'],
  });
  const hosts = [
    '127.0.0.1',
    '2130706433',
    '0.0.0.0',
    '169.254.1.1',
    '100.64.0.1',
    '[::1]',
    '[::ffff:10.0.0.1]',
    '[64:ff9b::a00:1]',
    '[::a00:1]',
    'inside.example',
    'mixed.example',
    'six.example',
    'site.example:8080',
    'user@site.example',
  ];
  for (const host of hosts) {
    expect([host, await fetchPage(`http://${host}/`, network), asked]).toEqual([host, null, []]);
    expect(await fetchPage(`http://site.example/go?to=${encodeURIComponent(`http://${host}/`)}`, network)).toBeNull();
    expect(asked.splice(0)).toEqual([PUBLIC]);
  }
  expect(await fetchPage('http://site.example/go?to=/page', network)).not.toBeNull();
});

test('size, time, type and redirects are capped', async () => {
  const { network, asked } = await mockNetwork();
  expect(await fetchPage('http://site.example/go', network)).toBeNull();
  expect(asked).toHaveLength(4);
  expect((await fetchPage('http://site.example/huge', network))?.bytes).toHaveLength(512 * 1024);
  expect(await fetchPage('http://site.example/file', network)).toBeNull();
  expect(await fetchPage('http://site.example/slow', { ...network, deadline: 100 })).toBeNull();
});

test('a preview follows its message’s link, and its author can turn that off', async () => {
  const { network, asked } = await mockNetwork();
  const { server, owner, general } = await startWorkspace({ previewNetwork: network });
  const previews = async () => {
    await server.running.services.background.idle();
    return (await owner.changes()).rows.filter(({ kind }) => kind === 'message').map(({ preview }) => preview);
  };
  const id = await owner.send(general, 'See **http://site.example/(one)**.');
  expect(await previews()).toEqual([
    { url: 'http://site.example/(one)', title: 'Café & <b>/(one)', description: 'Tides' },
  ]);
  await owner.edit(id, 'See `http://site.example/code`');
  await owner.setSetting('chat.linkPreviews', false);
  await owner.send(general, 'http://site.example/two');
  expect([await previews(), asked.length]).toEqual([[null, null], 1]);
});
