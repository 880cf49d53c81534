import { expect, test } from 'vitest';
import { readBucketAddress } from './bucket-address';

test('FILES_URL gives the endpoint, bucket, prefix, region and credentials', () => {
  expect(readBucketAddress('https://key:a%2Fb%2B@s3.example.org/chat/a/b/?region=auto')).toEqual({
    url: 'https://s3.example.org/chat/',
    prefix: 'a/b/',
    region: 'auto',
    accessKeyId: 'key',
    secretAccessKey: 'a/b+',
  });
  expect(readBucketAddress('http://key:secret@s3.example.org:9000/chat?style=host')).toMatchObject({
    url: 'http://chat.s3.example.org:9000/',
    prefix: '',
    region: 'us-east-1',
  });
});

test.each([
  ['s3://key:hidden@chat', 'is not an http'],
  ['https://key:hidden/more@s3.example.org/chat', 'is not an http'],
  ['https://s3.example.org/chat', 'needs a key and a secret'],
  ['https://key:hidden%@s3.example.org/chat', 'has a %'],
  ['https://key:hidden@s3.example.org', 'names no bucket'],
  ['https://key:hidden@s3.example.org/chat/a b', 'only letters'],
  ['https://key:hidden@s3.example.org/chat?secret=hidden', 'takes only'],
  ['https://key:hidden@127.0.0.1/chat?style=host', 'needs a host name'],
])('%s is refused without being repeated', (value, problem) => {
  expect(() => readBucketAddress(value)).toThrow(problem);
  expect(() => readBucketAddress(value)).not.toThrow('hidden');
});
