import type { IncomingMessage, ServerResponse } from 'node:http';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Downloads } from '@/server/imports/slack/downloads';
import { mockFileHosts, TOKEN } from '../support/slack-export';

type Answer = (response: ServerResponse, request: IncomingMessage) => unknown;

const address = `https://files.slack.com/files-pri/T1-F1/plan.txt?t=${TOKEN}`;
const status =
  (code: number, headers = {}): Answer =>
  (response) =>
    response.writeHead(code, headers).end();
const redirect = (location: string) => status(302, { location });
const whole: Answer = (response) => response.setHeader('etag', '"a"').end('0123456789');
const silence: Answer = () => undefined;
const drop: Answer = (response) => response.destroy();
const stall: Answer = (response) => response.writeHead(200, { etag: '"a"', 'content-length': 10 }).write('0123');
const half: Answer = (response, request) => {
  stall(response, request);
  response.socket?.end();
};
const rest =
  (from: number, to = 9, etag = '"a"'): Answer =>
  (response) =>
    response.writeHead(206, { etag, 'content-range': `bytes ${from}-${to}/10` }).end('0123456789'.slice(from, to + 1));

/** The last answer is given again and again. */
async function hostsWith(answers: Answer[]) {
  return mockFileHosts((request, response, count) => (answers[count - 1] ?? answers.at(-1))?.(response, request));
}

async function download(downloads: Downloads, signal = new AbortController().signal) {
  let text = '';
  try {
    for await (const chunk of downloads.read({ address, size: 10 }, signal)) text += Buffer.from(chunk).toString();
    return text;
  } catch (error) {
    expect(inspect(error, { depth: 9 })).not.toContain(TOKEN);
    return (error as Error).message;
  }
}

describe('a download from Slack', () => {
  test.each<[string, Answer[], (string | undefined)[]]>([
    ['at once', [whole], [undefined]],
    ['from another file host', [redirect('https://files-origin.slack.com/x'), whole], [undefined, undefined]],
    ['where it broke off', [half, drop, rest(4)], [undefined, 'bytes=4-', 'bytes=4-']],
    ['in short ranges', [half, rest(4, 5), rest(6)], [undefined, 'bytes=4-', 'bytes=6-']],
    ['from a host that ignores ranges', [half, whole], [undefined, 'bytes=4-']],
    [
      'as a web page that someone shared',
      [(response) => response.setHeader('content-type', 'text/html').end('0123456789')],
      [undefined],
    ],
  ])('arrives %s', async (_, answers, ranges) => {
    const { hosts, asked } = await hostsWith(answers);
    expect(await download(new Downloads(hosts))).toBe('0123456789');
    expect(asked.map(({ range }) => range)).toEqual(ranges);
    expect(asked[0]?.address).toBe(address);
  });

  test('waits as long as it is asked to, within reason', async () => {
    const busy = (seconds: number) => status(429, { 'retry-after': seconds });
    const { hosts, waits } = await hostsWith([status(503), status(503), busy(20), busy(9999), whole]);
    expect(await download(new Downloads(hosts))).toBe('0123456789');
    expect(waits).toEqual([1000, 2000, 20_000, 60_000]);
  });

  test('outlasts a host that falls silent, before its answer or within it', async () => {
    const { hosts } = await hostsWith([silence, stall, rest(4)]);
    expect(await download(new Downloads({ ...hosts, deadline: 150 }))).toBe('0123456789');
  });

  test.each<[string, Answer[], string, number]>([
    ['a removed file', [status(404)], 'Deleted', 1],
    ['a revoked token', [status(403)], 'SignIn', 1],
    [
      'a sign-in page',
      [(response) => response.setHeader('content-type', 'text/html').end('<p>Sign in to Slack')],
      'SignIn',
      1,
    ],
    ['a redirect to one', [redirect(`https://acme.slack.com/?redir=${TOKEN}`)], 'SignIn', 1],
    ['a redirect to plain HTTP', [redirect('http://files.slack.com/x')], 'Elsewhere', 1],
    ['a redirect to a lookalike', [redirect('https://files.slack.com.example/x')], 'Elsewhere', 1],
    ['a redirect with a host as its user', [redirect('https://files.slack.com@other.example/')], 'Elsewhere', 1],
    ['a redirect to another port', [redirect('https://files.slack.com:8443/x')], 'Elsewhere', 1],
    ['a circle of redirects', [redirect('/again')], 'Unreachable', 6],
    ['a host that keeps failing', [status(500)], 'Unreachable', 5],
    ['a file that changed halfway', [half, rest(4, 9, '"b"')], 'Unreachable', 2],
    ['a range that leaves a gap', [half, rest(6)], 'Unreachable', 2],
  ])('gives up on %s', async (_, answers, reason, requests) => {
    const { hosts, asked } = await hostsWith(answers);
    expect(await download(new Downloads(hosts))).toBe(`importSkip.slackFile${reason}`);
    expect(asked).toHaveLength(requests);
  });

  test('stops asking once three files in a row have had no answer', async () => {
    const { hosts, asked } = await hostsWith([drop]);
    const downloads = new Downloads(hosts);
    for (let file = 0; file < 5; file++) expect(await download(downloads)).toBe('importSkip.slackFileUnreachable');
    expect(asked).toHaveLength(15);
  });

  test('ends when the import is cancelled', async () => {
    const stop = new AbortController();
    const { hosts, asked } = await hostsWith([
      () => {
        stop.abort(new Error('Cancelled'));
      },
    ]);
    expect(await download(new Downloads(hosts), stop.signal)).toBe('Cancelled');
    expect(asked).toHaveLength(1);
  });
});
