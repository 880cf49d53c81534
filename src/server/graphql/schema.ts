import { readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { defaultFieldResolver, type GraphQLSchema } from 'graphql';
import type { RequestContext } from '../http/context';
import { accessResolvers } from './resolvers/access';
import { accountResolvers } from './resolvers/accounts';
import { administrationResolvers } from './resolvers/administration';
import { auditResolvers } from './resolvers/audit';
import { botResolvers } from './resolvers/bots';
import { channelResolvers } from './resolvers/channels';
import { guestsResolvers } from './resolvers/guests';
import { importResolvers } from './resolvers/imports';
import { incomingWebhookResolvers } from './resolvers/incoming-webhooks';
import { invitationResolvers } from './resolvers/invitations';
import { managingPeopleResolvers } from './resolvers/managing-people';
import { mergeResolvers } from './resolvers/merging';
import { messageResolvers } from './resolvers/messages';
import { orderResolvers } from './resolvers/orders';
import { outgoingWebhookResolvers } from './resolvers/outgoing-webhooks';
import { parcelResolvers } from './resolvers/parcels';
import { pushResolvers } from './resolvers/push';
import { recordResolvers } from './resolvers/record';
import { retentionResolvers } from './resolvers/retention';
import { roleResolvers } from './resolvers/roles';
import { secondFactorResolvers } from './resolvers/second-factor';
import { setUpResolvers } from './resolvers/set-up';
import { settingResolvers } from './resolvers/settings';
import { singleSignOnResolvers } from './resolvers/single-sign-on';
import { syncResolvers } from './resolvers/sync';

/** The fields of a query all begin at once, as do the requests that arrive together. This has each wait for a turn. */
function takingTurns(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values(schema.getQueryType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = async (source, input, context: RequestContext, info): Promise<unknown> => {
      await context.services.turns.next(context.session?.userId ?? '');
      return resolve(source, input, context, info);
    };
  }
  return schema;
}

export function loadSchema(schemaFile: string): GraphQLSchema {
  const schema = makeExecutableSchema({
    typeDefs: readFileSync(schemaFile, 'utf8'),
    resolvers: [
      accessResolvers,
      accountResolvers,
      administrationResolvers,
      auditResolvers,
      botResolvers,
      channelResolvers,
      guestsResolvers,
      importResolvers,
      incomingWebhookResolvers,
      invitationResolvers,
      managingPeopleResolvers,
      mergeResolvers,
      messageResolvers,
      orderResolvers,
      outgoingWebhookResolvers,
      parcelResolvers,
      pushResolvers,
      recordResolvers,
      retentionResolvers,
      roleResolvers,
      secondFactorResolvers,
      settingResolvers,
      setUpResolvers,
      singleSignOnResolvers,
      syncResolvers,
    ],
  });
  return takingTurns(schema);
}
