import { bodyOf, times, type Loads } from './load';

export const audit: Loads = {
  'the audit log of one person, in every kind': ({ actor }) => ({
    bodies: times(20, () => bodyOf(`{ auditLog(personId: "${actor.id}") { entries { id kind details } next } }`)),
    answer: /"entries"/,
  }),
};
