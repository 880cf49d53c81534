import { ADMIN, ANY_ADMIN, EVERYONE, gql, reaches, type Rows } from './setting';

export const singleSignOnRows: Rows = {
  'Query.signInMethods': [EVERYONE, gql(() => '{ signInMethods { passwords } }')],
  'Query.waysIn': [ADMIN, gql((_, { target }) => `{ waysIn(userId: "${target}") { hasPassword } }`)],
  'Query.providerStatus': [ANY_ADMIN, reaches('{ providerStatus { name } }')],
  'Mutation.beginProviderSignIn': [EVERYONE, reaches('mutation { beginProviderSignIn { url } }')],
  'Mutation.finishProviderSignIn': [
    EVERYONE,
    reaches('mutation { finishProviderSignIn(secret: "", query: "") { id } }'),
  ],
  'Mutation.unlinkProvider': [
    ADMIN,
    (caller, { target }) => caller.call(`mutation { unlinkProvider(userId: "${target}") }`).then(() => true),
  ],
};
