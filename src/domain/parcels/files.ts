import * as z from 'zod/mini';
import { fileIdSchema } from '../messages/files';
import { countSchema, idSchema } from '../validation/fields';

export const MAX_PARCEL_FILES = 100;

const listedFileSchema = z.object({
  id: fileIdSchema,
  name: z.string().check(z.maxLength(1_000)),
  type: z.string().check(z.maxLength(1_000)),
  size: countSchema,
  sha256: z.string(),
  /** The operation that delivers it. */
  deliveryId: idSchema,
});
export type ListedFile = z.infer<typeof listedFileSchema>;

/** The files and previews whose bytes follow a parcel's JSON, in that order. */
export const listedFilesSchema = z.array(listedFileSchema).check(z.maxLength(MAX_PARCEL_FILES));
