import * as z from 'zod/mini';

/** `provider` is the name of the OpenID Connect provider, if one is set. */
export const signInMethodsSchema = z.object({ passwords: z.boolean(), provider: z.nullable(z.string()) });

export type SignInMethods = z.infer<typeof signInMethodsSchema>;
