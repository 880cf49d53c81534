import * as z from 'zod/mini';

/** A data key under a PIN or passphrase, with scrypt's parameters. The bytes are in hexadecimal. */
export const wrappedKeySchema = z.object({
  N: z.number(),
  r: z.number(),
  p: z.number(),
  salt: z.string(),
  sealed: z.string(),
});

export type WrappedKey = z.infer<typeof wrappedKeySchema>;
