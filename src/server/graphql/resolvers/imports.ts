import { idSchema, parseInput } from '@/domain/validation/fields';
import type { ImportJobRecord } from '../../db/import-tables';
import { requireDevice, type RequestContext } from '../../http/context';
import { parseChoices } from '../../imports/jobs/choices';
import { discardJob, listJobs, previewJob, startJob, stopJob } from '../../imports/jobs/jobs';
import type { Viewer } from '../../sync/feed/viewer';
import { requireAdmin } from './admin-rights';
import type { ChatPreview, Import, ImportReport, Resolvers } from './schema.generated';

function present(job: ImportJobRecord): Import {
  return {
    id: job.id,
    kind: job.kind,
    fileName: job.file_name,
    state: job.state,
    createdAt: job.created_at,
    done: job.done,
    total: job.total,
    error: JSON.parse(job.error ?? 'null') as unknown,
    chat: JSON.parse(job.chat ?? 'null') as ChatPreview | null,
    report: JSON.parse(job.report ?? 'null') as ImportReport | null,
  };
}

/** An import can put anyone's words under anyone's name, which a leaked token must not. */
async function requireImporter(context: RequestContext, id: string): Promise<Viewer> {
  const viewer = await requireAdmin(context);
  requireDevice(context);
  parseInput(idSchema, id);
  await context.services.rateLimits.spendOperations(viewer.userId, 1);
  return viewer;
}

export const importResolvers: Resolvers = {
  Query: {
    imports: async (_, __, context) => (await listJobs(context.services.db, await requireAdmin(context))).map(present),
  },
  Mutation: {
    previewImport: async (_, { id, kind, choices }, context) => {
      const viewer = await requireImporter(context, id);
      return present(await previewJob(context.services, viewer, { id, kind, choices: parseChoices(choices) }));
    },
    startImport: async (_, { id, choices }, context) => {
      const viewer = await requireImporter(context, id);
      return present(await startJob(context.services, viewer, id, choices ? parseChoices(choices) : undefined));
    },
    stopImport: async (_, { id }, context) =>
      present(await stopJob(context.services, await requireImporter(context, id), id)),
    discardImport: async (_, { id }, context) => discardJob(context.services, await requireImporter(context, id), id),
  },
};
