import type { FastifyInstance } from 'fastify';
import { downloadHeaders } from '@/domain/messages/files';
import { misuse } from '@/domain/validation/errors';
import type { Database } from '../db/tables';
import { readPeopleSeenBy } from '../guests/sight';
import { readPicture } from '../people/profile';
import type { Services } from '../services';
import { readWorkspacePicture } from '../set-up/picture';
import { viewsAsGuest, type Viewer } from '../sync/feed/viewer';
import { contextOf } from './context';
import { sendError } from './errors';

async function readVisiblePicture(db: Database, viewer: Viewer, userId: string): Promise<string | null> {
  if ((await viewsAsGuest(db, viewer.userId)) && !(await readPeopleSeenBy(db, viewer, [userId]))[0]?.picture)
    return null;
  return readPicture(db, { userId, workspaceId: viewer.workspaceId });
}

export function pictureRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  app.get<{ Params: { userId: string } }>('/pictures/:userId', async (request, reply) => {
    const { session } = await contextOf(services, request);
    if (!session) return sendError(reply, 401, 'UNAUTHENTICATED', 'refusal.signInFirst');
    const [{ userId }, { workspaceId }] = [request.params, session];
    // A workspace's picture goes by its id, as a person's does.
    const picture = await (userId === workspaceId
      ? readWorkspacePicture(services.db, workspaceId)
      : readVisiblePicture(services.db, session, userId));
    const [, type, base64] = /^data:(.+);base64,(.*)$/.exec(picture ?? '') ?? [];
    if (!type || !base64) return sendError(reply, 404, 'NOT_FOUND', misuse('There is no such picture.'));
    return reply.headers(downloadHeaders({ name: 'picture', type }, false)).send(Buffer.from(base64, 'base64'));
  });
  done();
}
