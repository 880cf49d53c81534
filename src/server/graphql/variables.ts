import {
  coerceInputValue,
  GraphQLError,
  isInputType,
  typeFromAST,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { cutText } from '@/domain/text/clean';

const MAX_REASON_CHARACTERS = 300;

/**
 * The first fault in the variables that were given. GraphQL itself reports fifty, and prints the whole value for each,
 * which for a large one takes seconds.
 */
export function findBadVariable(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): GraphQLError | undefined {
  for (const definition of operation.variableDefinitions ?? []) {
    const [name, type] = [definition.variable.name.value, typeFromAST(schema, definition.type)];
    if (!Object.hasOwn(variables, name) || !isInputType(type)) continue;
    try {
      coerceInputValue(variables[name], type, (path, _, { message }) => {
        const [location, reason] = [[name, ...path].join('.'), cutText(message, MAX_REASON_CHARACTERS)];
        throw new GraphQLError(`Variable "$${location}" got an invalid value; ${reason}`, { nodes: definition });
      });
    } catch (error) {
      if (error instanceof GraphQLError) return error;
      throw error;
    }
  }
  return undefined;
}
