import type { CodegenConfig } from '@graphql-codegen/cli';

const shared = { useTypeImports: true, enumsAsTypes: true, scalars: { JSON: 'unknown', Row: 'unknown' } };

const config: CodegenConfig = {
  schema: 'graphql/schema.graphql',
  generates: {
    'src/server/graphql/resolvers/schema.generated.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...shared,
        contextType: '../../http/context#RequestContext',
        mappers: {
          Channel: '../../channels/queries#ChannelListing',
          Message: '../../messages/queries#AuthoredMessage',
          BatchResult: '@/domain/protocol/operations#BatchResult as BatchResultModel',
          Exchange: '@/domain/protocol/exchange#ExchangeAnswer',
          FeedPage: '@/domain/protocol/row-sets#FeedPage as FeedPageModel',
        },
      },
    },
    'src/server/graphql/named-documents.generated.ts': {
      documents: 'graphql/sync.graphql',
      plugins: ['typescript-operations', 'typed-document-node'],
      config: shared,
    },
    'src/browser/api/documents.generated.ts': {
      documents: ['graphql/sync.graphql', 'graphql/accounts.graphql', 'graphql/provider.graphql'],
      plugins: ['typescript-operations', 'typed-document-node'],
      config: shared,
    },
    // Apart, so that only admins load them.
    'src/browser/admin/documents.generated.ts': {
      documents: 'graphql/admin/*.graphql',
      plugins: ['typescript-operations', 'typed-document-node'],
      config: shared,
    },
  },
};

export default config;
