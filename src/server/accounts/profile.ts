import { createHash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { downloadHeaders } from '@/domain/files';
import { contextOf } from '../http/context';
import { sendError } from '../http/errors';
import type { Services } from '../services';
import type { Handler } from '../sync/handler';
import { publishPerson, updateUser } from './people';

export const setName: Handler<'setName'> = async ({ commit, viewer }, { name }) => {
  await publishPerson(commit, await updateUser(commit, viewer.userId, { name }));
};

export const setPicture: Handler<'setPicture'> = async ({ commit, viewer }, { dataUrl }) => {
  const { db, workspaceId } = commit;
  await db.deleteFrom('pictures').where('user_id', '=', viewer.userId).execute();
  if (dataUrl)
    await db
      .insertInto('pictures')
      .values({ user_id: viewer.userId, workspace_id: workspaceId, data_url: dataUrl })
      .execute();
  const picture_version = dataUrl && createHash('sha256').update(dataUrl).digest('hex').slice(0, 12);
  await publishPerson(commit, await updateUser(commit, viewer.userId, { picture_version }));
};

export function pictureRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  app.get<{ Params: { userId: string } }>('/pictures/:userId', async (request, reply) => {
    const { session } = await contextOf(services, request);
    if (!session) return sendError(reply, 401, 'UNAUTHENTICATED', 'Sign in first.');
    const picture = await services.db
      .selectFrom('pictures')
      .select('data_url')
      .where((row) => row.and({ user_id: request.params.userId, workspace_id: session.workspaceId }))
      .executeTakeFirst();
    const [, type, base64] = /^data:(.+);base64,(.*)$/.exec(picture?.data_url ?? '') ?? [];
    if (!type || !base64) return sendError(reply, 404, 'NOT_FOUND', 'There is no such picture.');
    return reply.headers(downloadHeaders({ name: 'picture', type }, false)).send(Buffer.from(base64, 'base64'));
  });
  done();
}
