import { bodyOf, times, type Loads } from './load';

const FINISH = 'mutation($query: String!) { finishProviderSignIn(secret: "", query: $query) { id } }';

// This server has no provider, so a visit ends at that refusal.
export const singleSignOn: Loads = {
  'ways to sign in, a hundred at once': ({ actor }) => ({
    bodies: times(100, () =>
      bodyOf(`{ signInMethods(resetToken: "unknown") { passwords } providerStatus { name }
        waysIn(userId: "${actor.id}") { hasPassword } }`),
    ),
    answer: /"hasPassword":/,
  }),
  'unlinking, a hundred at once': ({ actor }) => ({
    bodies: times(100, () => bodyOf(`mutation { unlinkProvider(userId: "${actor.id}") }`)),
    answer: /FORBIDDEN/,
  }),
  'visits to a provider that is not set': () => ({
    bodies: [bodyOf('mutation { beginProviderSignIn { url } }'), bodyOf(FINISH, { query: 'a'.repeat(900_000) })],
    answer: /no sign-in provider/,
  }),
};
