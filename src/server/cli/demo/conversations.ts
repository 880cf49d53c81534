// Sample data: the direct and group conversations of the same week.

import type { Place } from './script';

// prettier-ignore
export const conversations: Place[] = [
  {
    members: ['jonas', 'nora'],
    lines: [
      ['2d 16:05', 'jonas', 'I do not like this forecast. What would two days cost us?'],
      ['2d 16:19', 'nora', 'Some ice packs and some patience. You decide, and I will back you.', { reactions: { '🙏': ['jonas'] } }],
      ['125m', 'nora', 'Call me when you are past the headland?'],
      ['110m', 'jonas', 'Will do. The signal drops after that, so expect us in bursts.'],
    ],
  },
  {
    members: ['nurse', 'nora'],
    lines: [
      ['3d 19:10', 'nora', '¿Qué tal la primera semana? Siento lo de la nevera.'],
      ['3d 19:42', 'nurse', '¡Intensa! Pero la gente es un encanto.'],
    ],
  },
  {
    members: ['giulia', 'nora'],
    lines: [
      ['1d 12:30', 'giulia', 'The village council would like to meet you. Could you come out on voyage 43?'],
      ['1d 13:02', 'nora', 'Gladly, if there is a bunk.'],
      ['46m', 'giulia', 'They ask how many days you can stay.'],
      ['45m', 'giulia', 'Three would let you see the wells too.'],
    ],
  },
  {
    members: ['luc', 'nora', 'storekeeper'],
    lines: [
      ['1d 14:15', 'luc', 'Customs want the medicines listed by batch. Who has the stamp?'],
      ['1d 14:21', 'storekeeper', 'I do. Bring me the list and I will walk it over.'],
      ['1d 17:05', 'storekeeper', 'Cleared.', { reactions: { '🎉': ['luc', 'nora'] } }],
    ],
  },
  {
    members: ['rui', 'jonas'],
    lines: [['16m', 'rui', 'The pilot asks whether we want him at the breakwater or at the quay.']],
  },
];
