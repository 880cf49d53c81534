import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feedPages } from './feed-pages';

const ROWS = 10;

/** Each change is hidden from the reader, short, or so long that it ends its page. */
async function read(feed: string[], hasRoomForTwo: boolean) {
  const head = { seq: feed.length, commitId: 'c' };
  const counts = { open: 0, mostOpen: 0, fetchedRows: 0 };
  const fetchPage = async (after: number, limit: number) => {
    counts.mostOpen = Math.max(counts.mostOpen, ++counts.open);
    await new Promise((resolve) => setImmediate(resolve));
    const rows = [];
    let cursor = after;
    while (cursor < head.seq && rows.length < limit && feed[rows.at(-1)?.seq - 1] !== 'long')
      if (feed[cursor++] !== 'hidden') rows.push({ seq: cursor });
    counts.open--;
    counts.fetchedRows += rows.length;
    return { head, previous: after, cursor, rows };
  };

  const seqs = [];
  let cursor = 0;
  for await (const page of feedPages(0, head, { rows: ROWS, hasRoomForTwo }, fetchPage)) {
    expect(page.previous).toBeLessThanOrEqual(cursor);
    seqs.push(...page.rows.map(({ seq }) => seq).filter((seq) => seq > cursor));
    cursor = Math.max(cursor, page.cursor);
  }
  return { seqs, cursor, ...counts };
}

test('G5: pages that are asked for ahead leave no gap, whatever is hidden or long', () => {
  const kinds = fc.constantFrom(...Array<string>(30).fill('short'), 'hidden', 'hidden', 'long');
  return fc.assert(
    fc.asyncProperty(fc.array(kinds, { maxLength: 200, size: 'max' }), async (feed) => {
      const { seqs, cursor } = await read(feed, true);
      expect(seqs).toEqual(feed.flatMap((kind, index) => (kind === 'hidden' ? [] : index + 1)));
      expect(cursor).toBe(feed.length);
    }),
    { seed: 1 },
  );
});

test('two pages are on their way only on a good link, and not where most of the second would be repeats', async () => {
  const dense = Array<string>(100).fill('short');
  const sparse = dense.flatMap((kind) => [kind, 'hidden']);
  expect(await read(dense, true)).toMatchObject({ mostOpen: 2, fetchedRows: 100 });
  expect(await read(dense, false)).toMatchObject({ mostOpen: 1, fetchedRows: 100 });
  expect(await read(sparse, true)).toMatchObject({ mostOpen: 1, fetchedRows: 100 });
});
