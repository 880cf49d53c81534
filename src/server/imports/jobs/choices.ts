import * as z from 'zod/mini';
import { CodedError, misuse } from '@/domain/validation/errors';
import { idSchema, nameSchema, parseInput } from '@/domain/validation/fields';
import { checkVisibleName } from '@/domain/workspace/names';
import { isTimeZone } from '../../people/time-zone';
import { dateOrders, type ChatChoices, type ChatPreview } from '../chat-preview';

const choicesSchema = z.object({
  matches: z.nullish(z.array(z.object({ key: z.string(), userId: z.nullish(idSchema) }))),
  fetchFiles: z.nullish(z.boolean()),
  dateOrder: z.nullish(z.enum(dateOrders)),
  timeZone: z.nullish(z.string().check(z.refine(isTimeZone, 'Name a time zone, such as Europe/Oslo.'))),
  channelName: z.nullish(nameSchema),
  private: z.nullish(z.boolean()),
});
export type Choices = z.infer<typeof choicesSchema>;

export function parseChoices(input: unknown): Choices {
  const choices = parseInput(choicesSchema, input ?? {});
  if (choices.channelName) checkVisibleName(choices.channelName, 'channelName');
  return choices;
}

/** Undefined while any is open. Only an order that the dates themselves settle may be left out. */
export function chatChoicesOf(choices: Choices, { readings }: ChatPreview): ChatChoices | undefined {
  const orders = readings.map(({ order }) => order);
  const { dateOrder = null, timeZone, channelName, private: isPrivate } = choices;
  if (dateOrder && !orders.includes(dateOrder))
    throw new CodedError(
      'BAD_USER_INPUT',
      misuse(`This chat’s dates can only be read as ${orders.join(' or ')}.`),
      'dateOrder',
    );
  const order = dateOrder ?? (orders.length === 1 ? orders[0] : undefined);
  if (!order || !timeZone || !channelName || typeof isPrivate !== 'boolean') return undefined;
  return { dateOrder: order, timeZone, channelName, private: isPrivate };
}
