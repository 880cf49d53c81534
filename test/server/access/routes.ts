import { expect } from 'vitest';
import { addIncoming } from './samples';
import { NOBODY, EVERYONE, SIGNED_IN, WORKSPACE, CHANNEL, type Rows, gql, route } from './setting';

export const routeRows: Rows = {
  'GET /healthz': [EVERYONE, route('GET', () => '/healthz')],
  'GET /readyz': [EVERYONE, route('GET', () => '/readyz')],
  'GET /graphql': [
    SIGNED_IN,
    async (caller) => !(await (await caller.request('/graphql?query={me{id}}')).json()).errors,
  ],
  'POST /graphql': [EVERYONE, gql(() => '{ __typename }')],
  'GET /files/:id': [CHANNEL, route('GET', ({ file }) => `/files/${file}`)],
  'GET /pictures/:userId': [WORKSPACE, route('GET', ({ owner }) => `/pictures/${owner.id}`)],
  // Its address is the whole of its sign-in, and no sign-in stands in for that.
  'POST /hooks/:token': [
    NOBODY,
    async (caller, setting) => {
      const post = async (path: string) =>
        (await caller.request(path, { method: 'POST', body: '{"text":"Alert"}' })).ok;
      const { id, url } = await addIncoming(setting);
      expect(await post(new URL(url).pathname)).toBe(true);
      return post(`/hooks/${id}`);
    },
  ],
  'OPTIONS /uploads': [EVERYONE, route('OPTIONS', () => '/uploads')],
  'OPTIONS /uploads/:id': [EVERYONE, route('OPTIONS', ({ file }) => `/uploads/${file}`)],
  'POST /uploads': [SIGNED_IN, route('POST', () => '/uploads', { 'upload-length': '1' })],
  ...Object.fromEntries(
    ['HEAD', 'PATCH', 'DELETE'].map((method) => [`${method} /uploads`, [NOBODY, route(method, () => '/uploads')]]),
  ),
  ...Object.fromEntries(
    ['POST', 'HEAD', 'PATCH', 'DELETE'].map((method) => [
      `${method} /uploads/:id`,
      [NOBODY, route(method, ({ file }) => `/uploads/${file}`)],
    ]),
  ),
};
