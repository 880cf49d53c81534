import * as z from 'zod/mini';

export const WORKER_PATH = '/sw.js';
export const RELEASE_PATH = '/release.json';

/** A browser that sends this for the worker is refused it, and so stays with the release that it has. */
export const HOLD_COOKIE = 'waypost_hold=1';

const fileSchema = z.object({
  /** Also its key in the precache. */
  url: z.string().check(z.regex(/^\/[\w.]/)),
  integrity: z.string(),
  size: z.number(),
  /** Its size as it travels. */
  sent: z.number(),
});

/** Earlier releases read this, so fields are only added. */
export const releaseSchema = z.object({ id: z.string(), worker: fileSchema, files: z.array(fileSchema) });

export type Release = z.infer<typeof releaseSchema>;
export type ReleaseFile = z.infer<typeof fileSchema>;
