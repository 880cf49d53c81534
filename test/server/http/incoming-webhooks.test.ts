import { expect, test } from 'vitest';
import { requireAlertmanager, startAlertmanager } from '../../support/alertmanager';
import { startWorkspace } from '../../support/server';
import { createWebhook } from '../../support/webhooks';

const FORM = 'application/x-www-form-urlencoded';
// Outside the test, whose time would not cover a download.
const alertmanager = requireAlertmanager();

async function setUp() {
  const workspace = await startWorkspace();
  return { ...workspace, ...(await createWebhook(workspace.owner, workspace.general)) };
}

test('what tools post to Slack is taken, and anything else gets Slack’s word for it', async () => {
  const { owner, general, post } = await setUp();
  const json = JSON.stringify({ text: 'é + 100% & more' });
  const multipart = new FormData();
  multipart.set('payload', json);
  const scripts = [
    [json, FORM],
    [`payload=${json}`, FORM],
    [new URLSearchParams({ token: 'unused', payload: json })],
    [multipart],
    [`\ufeff${json}`, 'text/plain'],
    [Buffer.from(json, 'latin1')],
    [{ text: 'é + 100% & more', username: 'Apprise', channel: 'other' }],
  ];
  for (const [body, type] of scripts) expect(await post(body, type)).toBe('200 ok');
  await post('{\n"text": "pasted\noutput"}', 'application/json');
  const blocks = [
    { type: 'header', text: { type: 'plain_text', text: 'Uptime *Kuma*' } },
    { type: 'section', fields: [{ type: 'mrkdwn', text: '*Message*\nDown' }] },
    {
      type: 'actions',
      elements: [{ type: 'button', text: { type: 'plain_text', text: 'Visit' }, url: 'https://a.example' }],
    },
  ];
  await post({ text: 'Alert', attachments: [{ color: '#e01e5a', blocks }] });

  const refused = [
    ['', '400 invalid_payload'],
    ['{"text": "cut', '400 invalid_payload'],
    ['["a"]', '400 invalid_payload'],
    [{ text: ' \u200b', attachments: [{ color: 'good' }], blocks: 5 }, '400 no_text'],
    [{ attachments: Array(101).fill({ text: 'a' }) }, '400 too_many_attachments'],
    [{ text: 'a'.repeat(132_000) }, '413 payload_too_large'],
  ];
  for (const [body, answer] of refused) expect(await post(body)).toBe(answer);
  expect(await owner.texts(general)).toEqual([
    ...scripts.map(() => 'é + 100% & more'),
    'pasted\noutput',
    'Alert\n\n## Uptime *\ufeffKuma*\n\n**Message**\nDown\n\n[Visit](https://a.example)',
  ]);
});

test('what is too long for a message is split, in order, and each part keeps its colour', async () => {
  const { owner, post } = await setUp();
  const lines = Array.from({ length: 5_000 }, (_, index) => `line${index}`);
  const many = Array.from({ length: 60 }, (_, index) => ({ color: 'good', ts: 1_700_000_000, title: `card${index}` }));
  expect(await post({ attachments: [{ color: 'danger', text: lines.join('\n') }, ...many] })).toBe('200 ok');
  const messages = await owner.rows('message');
  const inCards = messages.flatMap(({ text, content }) =>
    content.cards.flatMap(({ color, parts }) =>
      parts.flatMap(({ start, end }) =>
        text
          .slice(start, end)
          .split('\n')
          .map((line) => color + line),
      ),
    ),
  );
  expect(inCards).toEqual([
    ...lines.map((line) => `#a30200${line}`),
    ...many.map(({ title }) => `#2eb886**${title}**`),
  ]);
  expect(Math.max(...messages.map(({ text }) => text.length))).toBeLessThanOrEqual(20_000);
});

test('a burst passes, a flood is told when to come back, and another webhook is not held up', async () => {
  const { server, owner, general, url, post } = await setUp();
  server.clockHeldAt = Date.now();
  expect(new Set(await Promise.all(Array.from({ length: 100 }, () => post({ text: 'a' }))))).toEqual(
    new Set(['200 ok']),
  );
  const refused = await fetch(url, { method: 'POST', body: '{"text": "b"}' });
  expect([refused.status, refused.headers.get('retry-after'), await refused.text()]).toEqual([
    429,
    '1',
    'rate_limited',
  ]);
  expect(await (await createWebhook(owner, general)).post({ text: 'c' })).toBe('200 ok');
  server.clockOffset += 1000;
  expect([await post({ text: 'd' }), await post({ text: 'e' })]).toEqual(['200 ok', '429 rate_limited']);
  expect((await owner.texts(general)).slice(99)).toEqual(['a', 'c', 'd']);
});

test('Alertmanager needs only its address changed', async () => {
  const { owner, url } = await setUp();
  const give = await startAlertmanager(alertmanager, { api_url: url, channel: '#ops', send_resolved: true });
  const labels = { alertname: 'DiskFull', instance: 'db_1' };
  await give({ labels });
  await expect.poll(() => owner.rows('message')).toHaveLength(1);
  await give({ labels, endsAt: new Date().toISOString() });
  const shown = (state, color) => ({
    text: expect.stringMatching(
      new RegExp(`^\\*\\*\\[\\[${state}\\] DiskFull \\(db_1\\)\\]\\(http://127.*receiver=chat\\)\\*\\*$`),
    ),
    content: { sender: 'Alertmanager', cards: [{ color }] },
  });
  await expect
    .poll(() => owner.rows('message'))
    .toMatchObject([shown('FIRING:1', '#a30200'), shown('RESOLVED', '#2eb886')]);
});
