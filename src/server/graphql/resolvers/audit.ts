import * as z from 'zod/mini';
import { auditKinds } from '@/domain/audit/topics';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { describeEntry, readEntries } from '../../audit/read-entries';
import { requireAdmin } from './admin-rights';
import type { Resolvers } from './schema.generated';

const cursorSchema = z.pipe(
  z.string().check(z.regex(/^\d{1,15}_[\da-f-]{36}$/, 'Give the `next` of an earlier page.')),
  z.transform((cursor): [number, string] => [Number.parseInt(cursor), cursor.slice(-36)]),
);

const timeSchema = z.nullish(z.int('Give whole milliseconds since 1970.'));

const filterSchema = z.object({
  kinds: z.nullish(z.array(z.enum(auditKinds, 'There is no such kind of entry.'))),
  personId: z.nullish(idSchema),
  from: timeSchema,
  to: timeSchema,
  before: z.nullish(cursorSchema),
});

export const auditResolvers: Resolvers = {
  Query: {
    auditLog: async (_, input, context) => {
      const { workspaceId } = await requireAdmin(context);
      const { entries, hasMore } = await readEntries(context.services.db, workspaceId, parseInput(filterSchema, input));
      const last = entries.at(-1);
      return {
        entries: entries.map(describeEntry),
        next: hasMore && last ? `${last.created_at}_${last.id}` : null,
      };
    },
  },
};
