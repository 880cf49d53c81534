import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { accessResolvers } from '../accounts/access-resolvers';
import { adminResolvers } from '../accounts/admin-resolvers';
import { accountResolvers } from '../accounts/resolvers';
import { channelResolvers } from '../channels/resolvers';
import { messageResolvers } from '../messages/resolvers';
import { pushResolvers } from '../push/resolvers';
import { settingResolvers } from '../settings/resolvers';
import { syncResolvers } from '../sync/resolvers';

export function loadSchema(schemaFile: string): GraphQLSchema {
  return makeExecutableSchema({
    typeDefs: readFileSync(schemaFile, 'utf8'),
    resolvers: [
      accountResolvers,
      accessResolvers,
      adminResolvers,
      channelResolvers,
      messageResolvers,
      pushResolvers,
      settingResolvers,
      syncResolvers,
    ],
  });
}
