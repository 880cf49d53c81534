import {
  ApolloClient,
  ApolloLink,
  HttpLink,
  InMemoryCache,
  type DocumentNode,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client';
import { isMutationOperation } from '@apollo/client/utilities';
import type * as z from 'zod/mini';
import { RequestError } from '@/engine/base/failures';
import { compressing, type Fetch } from './compressing-fetch';
import { guardedFetch } from './guarded-fetch';
import { linkSpeed } from './link-speed';
import { serverClock } from './server-clock';

/** Every document calls its one root field `answer`. The server has those of `sync.graphql`, which can go `byName`. */
export type Requester = <Variables extends OperationVariables, Answer>(
  document: TypedDocumentNode<{ answer: unknown }, Variables>,
  variables: Variables,
  schema: z.ZodMiniType<Answer>,
  options?: { byName: boolean },
) => Promise<Answer>;

/** Only a cache that stores answers needs a `__typename` in each object, and a batch has a thousand. */
class EmptyCache extends InMemoryCache {
  override transformDocument(document: DocumentNode): DocumentNode {
    return document;
  }
}

/** Drops white space, which is half of a printed document. This is safe because none of ours holds a string. */
function minified(document: string): string {
  return document.replace(/\s+/g, ' ').replace(/ ?([{}:,]) ?/g, '$1');
}

/** Apollo only carries data here. IndexedDB is the one source of truth, so its cache stays empty. */
function createApollo(link: ApolloLink): ApolloClient {
  return new ApolloClient({
    link,
    cache: new EmptyCache(),
    queryDeduplication: false,
    enhancedClientAwareness: { transport: false },
  });
}

export function createRequest(
  endpoint: string,
  headers?: Record<string, string>,
  speed = linkSpeed,
  clock = serverClock,
): Requester {
  const linkWith = (fetch: Fetch): HttpLink =>
    new HttpLink({
      uri: endpoint,
      fetch,
      // A browser sends this unless it is given something longer.
      headers: { accept: '*/*', ...headers },
      print: (document, print) => minified(print(document)),
    });
  const client = createApollo(
    ApolloLink.split(
      (operation) => operation.getContext().byName === true,
      linkWith(compressing((input, init = {}) => guardedFetch(input, init, { speed, clock, timed: true }))),
      // These hold passwords and tokens, which are never compressed, and not all can be repeated.
      linkWith((input, init = {}) => guardedFetch(input, init, { speed, clock, timed: false })),
    ),
  );
  return async (typedDocument, variables: OperationVariables, schema, options) => {
    const context = { ...options, http: { includeQuery: !options?.byName } };
    const document = typedDocument as TypedDocumentNode<{ answer: unknown }>;
    try {
      const { data } = isMutationOperation(document)
        ? await client.mutate({ mutation: document, variables, context, fetchPolicy: 'no-cache' })
        : await client.query({ query: document, variables, context, fetchPolicy: 'no-cache' });
      return schema.parse(data?.answer);
    } catch (error) {
      // A missing or cut-off answer, or a captive portal's page, counts as a network failure.
      throw error instanceof RequestError ? error : new RequestError({});
    }
  };
}

/** Calls the server that this app was loaded from. */
export const request = createRequest('/graphql');
