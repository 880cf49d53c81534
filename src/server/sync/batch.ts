import * as z from 'zod/mini';
import { actionSchema, type Action } from '@/domain/actions';
import { CodedError } from '@/domain/errors';
import { idSchema, nameSchema, parseInput } from '@/domain/fields';
import { limits } from '@/domain/limits';
import { unpackOperations } from '@/domain/packed-batch';
import type { Viewer } from '../services';

const operationSchema = z.object({
  id: idSchema,
  writtenAt: z.number(),
  dependsOn: z._default(z.array(z.string()), []),
  action: z.unknown(),
  patient: z._default(z.boolean(), false),
});

const batchSchema = z.object({
  operations: z
    .array(operationSchema)
    .check(z.maxLength(limits.batchOperations, `A batch can hold at most ${limits.batchOperations} operations.`)),
  sentAt: z.number(),
  deviceName: z.catch(z.nullable(nameSchema), null),
});

const listsSchema = z.looseObject({
  operations: z.array(z.unknown()),
  packedOperations: z.nullish(z.array(z.unknown())),
});

// Compiling needs `eval`, which the app's pages forbid, so the domain cannot do it for both sides.
const compiled = { batch: z.compile(batchSchema), action: z.compile(actionSchema.def.getter()) };

export interface Operation {
  id: string;
  viewer: Viewer;
  deviceName: string | null;
  /** A malformed action is refused by itself, and not with its batch. */
  action: Action | CodedError;
  dependsOn: string[];
  patient: boolean;
  /** Only this is taken from the device, so a wrong clock there cancels out. */
  age: number;
}

function readAction(input: unknown): Action | CodedError {
  try {
    return parseInput(compiled.action, input);
  } catch (error) {
    if (error instanceof CodedError) return error;
    throw error;
  }
}

export function readBatch(viewer: Viewer, input: unknown): Operation[] {
  const lists = parseInput(listsSchema, input);
  const all = lists.operations.concat(unpackOperations(lists.packedOperations ?? []));
  const { operations, sentAt, deviceName } = parseInput(compiled.batch, { ...lists, operations: all });
  return operations.map(({ id, action, dependsOn, patient, writtenAt }) => ({
    id,
    viewer,
    deviceName,
    action: readAction(action),
    dependsOn,
    patient,
    age: Math.max(0, Math.round(sentAt - writtenAt)),
  }));
}
