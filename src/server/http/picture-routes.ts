import type { FastifyInstance } from 'fastify';
import { downloadHeaders } from '@/domain/messages/files';
import { misuse } from '@/domain/validation/errors';
import { readPicture } from '../people/profile';
import type { Services } from '../services';
import { readWorkspacePicture } from '../set-up/picture';
import { contextOf } from './context';
import { sendError } from './errors';

export function pictureRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  app.get<{ Params: { userId: string } }>('/pictures/:userId', async (request, reply) => {
    const { session } = await contextOf(services, request);
    if (!session) return sendError(reply, 401, 'UNAUTHENTICATED', 'refusal.signInFirst');
    const [{ userId }, { workspaceId }] = [request.params, session];
    // A workspace's picture goes by its id, as a person's does.
    const picture = await (userId === workspaceId
      ? readWorkspacePicture(services.db, workspaceId)
      : readPicture(services.db, { userId, workspaceId }));
    const [, type, base64] = /^data:(.+);base64,(.*)$/.exec(picture ?? '') ?? [];
    if (!type || !base64) return sendError(reply, 404, 'NOT_FOUND', misuse('There is no such picture.'));
    return reply.headers(downloadHeaders({ name: 'picture', type }, false)).send(Buffer.from(base64, 'base64'));
  });
  done();
}
