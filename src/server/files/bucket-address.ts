import { OperatorError } from '../runtime/operator-error';

export interface BucketAddress {
  /** Of the bucket, with no credentials, and ending in a slash. */
  url: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

const EXAMPLE = 'https://key:secret@s3.example.org/bucket/prefix?region=eu-west-1';
const NAME = /^\w[\w.-]*$/;

/** No part of the value is repeated, since a mistyped secret can end up in any of them. */
function refuse(problem: string): never {
  throw new OperatorError(`FILES_URL ${problem}. Write it as ${EXAMPLE}, with the key and secret percent-encoded.`);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return refuse('has a % that encodes nothing');
  }
}

/** All of it comes from the variable. There is no default endpoint, and credentials are looked for nowhere else. */
export function readBucketAddress(value: string): BucketAddress {
  if (!/^https?:\/\//.test(value) || !URL.canParse(value)) refuse('is not an http or https address');
  const { protocol, username, password, host, pathname, searchParams, hash } = new URL(value);
  if (!username || !password || hash) refuse('needs a key and a secret before its host');
  const [bucket, ...folders] = pathname.split('/').filter(Boolean);
  if (!bucket) refuse('names no bucket');
  if (![bucket, ...folders].every((name) => NAME.test(name)))
    refuse('may have only letters, digits, dots, dashes and underscores in its bucket and prefix');

  const { region = 'us-east-1', style = 'path', ...others } = Object.fromEntries(searchParams);
  if (Object.keys(others).length > 0) refuse('takes only the parameters region and style');
  if (!NAME.test(region)) refuse('has a region that is not valid');
  if (style !== 'path' && style !== 'host') refuse('has a style that is neither path nor host');
  const url = style === 'host' ? `${protocol}//${bucket}.${host}/` : `${protocol}//${host}/${bucket}/`;
  if (!URL.canParse(url)) refuse('needs a host name for style=host');
  const accessKeyId = decode(username);
  if (!/^[!-~]+$/.test(accessKeyId)) refuse('has a key that is not valid');
  const prefix = folders.map((name) => `${name}/`).join('');
  return { url, prefix, region, accessKeyId, secretAccessKey: decode(password) };
}
