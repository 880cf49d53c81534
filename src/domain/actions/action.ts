import * as z from 'zod/mini';
import { accountActions } from './account-actions';
import { attentionActions } from './attention-actions';
import { channelActions } from './channel-actions';
import { lanesByPriority, type Folding, type Rules } from './descriptor';
import { fileActions } from './file-actions';
import { messageActions } from './message-actions';
import { orderActions } from './order-actions';

const descriptors = [
  ...messageActions,
  ...fileActions,
  ...attentionActions,
  ...orderActions,
  ...channelActions,
  ...accountActions,
];
type Descriptor = (typeof descriptors)[number];
type Schema = Descriptor['schema'];

/** What an operation asks for. Each kind has one descriptor, one effect in the engine and one handler on the server. */
export const actionSchema = z.discriminatedUnion(
  'kind',
  descriptors.map(({ schema }) => schema) as [Schema, ...Schema[]],
);

export type Action = z.output<Schema>;
export type ActionKind = Action['kind'];
export type ActionOf<Kind extends ActionKind> = Extract<Action, { kind: Kind }>;
export type FoldedAs<Wanted extends Folding> = z.output<Extract<Descriptor, { folding: Wanted }>['schema']>;
export type MarkAction = FoldedAs<'furthest'>;
export type TextAction = Extract<Action, { text: string }>;

type AnyRules = Omit<Rules<Action>, 'carriesText'> & { carriesText: boolean };

const rulesByKind = new Map<ActionKind, unknown>(descriptors.map((descriptor) => [descriptor.kind, descriptor]));

/** Returns the rules of the action's kind. Their functions must be given this same action. */
export function rulesOf({ kind }: Action): AnyRules {
  return rulesByKind.get(kind) as AnyRules;
}

export function subjectOf(action: Action): string {
  return rulesOf(action).subject(action);
}

/** Actions with the same key fold into each other, and keep their order. */
export function foldKeyOf(action: Action): string {
  return subjectOf(action) + (rulesOf(action).variant?.(action) ?? '');
}

export function laneOf(action: Action): string {
  const { lane } = rulesOf(action);
  return 'channelId' in action ? `${lane}:${action.channelId}` : lane;
}

/** Lower goes first. */
export function priorityOf(action: Action): number {
  return lanesByPriority.indexOf(rulesOf(action).lane);
}

export function accessChangeOf(action: Action): 'closes' | 'reopens' | undefined {
  return rulesOf(action).access?.(action);
}

export function isMark(action: Action): action is MarkAction {
  return rulesOf(action).folding === 'furthest';
}

export function carriesText(action: Action): action is TextAction {
  return rulesOf(action).carriesText;
}

export function checkNewAction(action: Action): void {
  rulesOf(action).checkNew?.(action);
}
