import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { namedDocuments } from './named-documents';

test('released documents stay as they are, since installed apps send only their names', () => {
  const hashOf = (text: string) => createHash('sha256').update(text.replace(/\s/g, '')).digest('hex');
  const hashes = [...namedDocuments].map(([name, text]) => `${hashOf(text)} ${name}`);
  expect(hashes.sort()).toEqual(readFileSync('test/released/documents.txt', 'utf8').trim().split('\n').sort());
});
