// Sample data: a week at an invented charity, whose ship supplies two island clinics.

import { everybody } from './people';
import type { Place } from './script';

const TOUR = `## Welcome to the demo
Everyone here is invented, and so is their week. To see what Waypost is for:
1. Open both links side by side.
2. In one, click **Up to date** and turn on **Work offline**.
3. Write, reply in a thread, attach a file, reload. Then turn it off again.`;

const LOADING = `## Loading list, voyage 42
| Cargo | For | Weight | State |
|---|---|--:|---|
| Vaccine fridge | North clinic | 86 kg | On board |
| Medicines, 14 boxes | Both clinics | 210 kg | On board |
| Pump seals and filters | South clinic | 12 kg | **Due tomorrow** |
| Diesel, 6 drums | South clinic | 1,110 kg | On the quay |`;

const FRIDGE_LOG = `Sample data,,
time,degrees_c,read_by
06:00,5.1,María
08:00,6.4,María
10:00,7.6,Amani
10:30,7.9,Amani
`;

const CHECKLIST = `Before we cast off:
- [ ] Cargo lashed and hatches closed
- [ ] Fridge on ship’s power, logger running
- [ ] Radio check with the office
- [ ] Crew list sent to the harbor master`;

const LANDING = `Landing on a beach (sample data)

1. Everyone in the boat wears a life jacket.
2. No landing in a swell of over 2 m.
`;

const POSITION = { latitude: 14.67012, longitude: -17.39845, accuracy: 8 };

// One message to a line reads as the conversation does.
// prettier-ignore
export const channels: Place[] = [
  {
    name: 'general',
    topic: 'It is thrown away when the server stops.',
    members: everybody,
    lines: [
      ['6d 8:32', 'nora', 'Petrel is back from voyage 41: 312 patients seen, and nothing left on the quay. Thank you, all of you.', { reactions: { '🎉': ['amani', 'luc', 'giulia', 'deniz', 'layla', 'rui'], '⚓': ['jonas', 'kari'] } }],
      ['6d 9:05', 'amani', 'Please welcome {nurse}, our new nurse at the North clinic. Yes, we now have two of that name.', { reactions: { '👋': ['nora', 'luc', 'layla', 'anna', 'budi'] }, replies: [
        ['6d 9:11', 'storekeeper', '¡Bienvenida, tocaya! Si te llega una pregunta sobre palés, es para mí.', { reactions: { '😂': ['nurse', 'nora'] } }],
        ['6d 9:26', 'nurse', '¡Gracias! Y si te preguntan por vacunas, me las mandas.'],
        ['6d 10:02', 'layla', 'أهلًا وسهلًا بكِ في الفريق!'],
      ] }],
      ['4d 14:10', 'deniz', 'Receipts for last month, please, by the end of the week. A photo is enough.'],
      ['2d 17:20', 'nora', 'Voyage 42 leaves two days late because of the swell. Clinics, please tell your patients. The details are in #voyage-42', { reactions: { '👍': ['amani', 'giulia', 'layla'] } }],
      ['1d 9:15', 'mika', TOUR, { pinned: true, reactions: { '🙌': ['nora', 'jonas', 'deniz'] } }],
    ],
  },
  {
    name: 'announcements',
    topic: 'What everyone has to know. Ask in a thread.',
    members: everybody,
    rules: { posting: true, everyone: true, urgent: true, trusted: ['jonas', 'mika'] },
    lines: [
      ['5d 9:00', 'nora', 'The office is closed on the first Monday of next month. The duty phone is answered as always.', { reactions: { '👍': ['deniz', 'luc'] } }],
      ['210m', 'mika', 'From noon we listen on **channel 72**, and no longer on 68. Please set your radio now.', { order: { acknowledged: ['kari', 'rui', 'amani', 'giulia', 'anna', 'luc', 'deniz', 'storekeeper', 'nurse', 'layla'], seen: ['budi'], onDevice: ['nora', 'jonas'] } }],
      ['128m', 'nora', 'While Petrel is at sea, every site reports to the office at 08:00 and at 18:00.', { order: { acknowledged: ['mika', 'deniz', 'luc', 'storekeeper', 'amani', 'kari', 'giulia'], seen: ['rui', 'nurse', 'jonas'], onDevice: ['budi', 'layla'] }, replies: [
        ['124m', 'amani', 'By radio, if the mast is down?'],
        ['122m', 'nora', 'Yes, on the full hour.'],
      ] }],
    ],
  },
  {
    name: 'voyage-42',
    topic: 'Harbor, North, South and home.',
    members: ['jonas', 'nora', 'kari', 'rui', 'storekeeper', 'luc', 'amani', 'giulia', 'anna', 'budi'],
    favouriteOf: ['nora', 'jonas'],
    lines: [
      ['5d 8:10', 'jonas', 'The plan is North first, one night at anchor, then South. Six days in all.'],
      ['5d 8:24', 'giulia', 'Could South come first? We are down to four drums of diesel.', { replies: [
        ['5d 8:41', 'jonas', 'That adds 60 miles against the wind. How long do four drums last?'],
        ['5d 11:30', 'giulia', 'Sixteen days, if the generator is off at night.'],
        ['5d 11:52', 'nora', 'Then North stays first, and we carry six drums instead of four.', { resolves: true, reactions: { '👍': ['giulia', 'jonas'] } }],
      ] }],
      ['4d 15:45', 'rui', 'How we land on a beach.', { pinned: true, file: { name: 'beach-landing.txt', type: 'text/plain', text: LANDING } }],
      ['3d 10:20', 'rui', 'Now with the radio call, which the North clinic asked for.', { revises: true, savedBy: ['jonas'], file: { name: 'beach-landing.txt', type: 'text/plain', text: `${LANDING}3. Call the beach on channel 72 before leaving the ship.\n` } }],
      ['2d 16:48', 'jonas', '{everyone} We are not sailing into that swell. Departure moves by **two days**.', { reactions: { '👍': ['nora', 'kari', 'rui', 'amani'] } }],
      ['1d 16:20', 'storekeeper', LOADING, { pinned: true, savedBy: ['nora'], reactions: { '🙏': ['jonas', 'anna', 'nora'] } }],
      ['170m', 'jonas', 'The swell is easing. Can we have everything on board for the next high water?', { replies: [
        ['161m', 'rui', 'The deck is ready. The drums take an hour, once we have the crane.'],
        ['140m', 'nora', 'The crane is booked. {storekeeper} any news of the pump seals?'],
        ['74m', 'storekeeper', 'The courier has just left them at the gate. I am taking them down now.', { reactions: { '🎉': ['rui', 'kari', 'giulia'] } }],
        ['52m', 'kari', 'The fridge is on ship’s power and holding **4 °C**.'],
        ['33m', 'jonas', 'Then we sail on the tide. All aboard within the hour.', { alsoInChannel: true, reactions: { '⚓': ['rui', 'kari', 'amani'] } }],
        ['31m', 'jonas', '{nora} will you tell the harbor master?'],
      ] }],
      ['26m', 'rui', CHECKLIST, { tickedBy: ['rui', 'kari'] }],
      ['18m', 'amani', 'Good news. We will have people on the beach to carry.'],
    ],
  },
  {
    name: 'north-clinic',
    topic: 'No patients’ names here.',
    members: ['amani', 'nurse', 'nora', 'luc', 'kari', 'jonas'],
    favouriteOf: ['nora'],
    lines: [
      ['6d 17:40', 'amani', '41 consultations today, mostly coughs. Nobody to refer.'],
      ['4d 10:35', 'nurse', 'The vaccine fridge has been warming since six. {luc} {kari} here is the log.', { file: { name: 'fridge-log.csv', type: 'text/csv', text: FRIDGE_LOG }, replies: [
        ['4d 10:42', 'luc', 'It is still in range. Move everything to the cold boxes now, with the logger.'],
        ['4d 10:58', 'kari', 'Is the compressor running, or does it click and stop?'],
        ['4d 11:31', 'nurse', 'It clicks and stops. The vaccines are in the cold boxes, at 5 °C.'],
        ['4d 11:40', 'kari', 'That is not a repair for the beach. It needs a new one.'],
        ['4d 13:05', 'nora', 'A new fridge is ordered, and goes out on voyage 42.', { alsoInChannel: true, reactions: { '❤️': ['nurse', 'amani'] } }],
      ] }],
      ['3d 8:15', 'nurse', 'The school is lending us its freezer for the ice packs. I change them twice a day.', { reactions: { '👏': ['nora', 'luc', 'amani'] } }],
      ['1d 18:05', 'amani', 'The mast was down most of the day, so this may reach you late. All is well, 28 consultations.'],
      ['95m', 'nurse', 'The cold boxes are at 4.8 °C. No dose lost so far.', { reactions: { '💪': ['luc', 'amani'] } }],
    ],
  },
  {
    name: 'south-clinic',
    topic: 'No patients’ names here.',
    members: ['giulia', 'layla', 'anna', 'nora', 'luc', 'amani'],
    lines: [
      ['5d 7:20', 'layla', 'وُلد توأمان الليلة الماضية، والأم والطفلان بخير.', { reactions: { '❤️': ['giulia', 'nora', 'anna', 'amani', 'luc'] } }],
      ['5d 7:34', 'giulia', 'For those without Arabic: twins last night, and all three are well.', { quotesPrevious: true }],
      ['3d 12:10', 'layla', 'We have six delivery kits left. {luc} can you add twenty?', { replies: [
        ['3d 12:45', 'luc', 'They are in box 9.'],
        ['3d 13:02', 'layla', 'شكرًا جزيلًا!', { resolves: true }],
      ] }],
      ['1d 11:25', 'giulia', 'The ridge road is open again, so the village round can go ahead.'],
    ],
  },
  {
    name: 'supplies',
    topic: 'Requests, stock and deliveries.',
    members: ['storekeeper', 'nora', 'luc', 'deniz', 'kari', 'budi', 'anna', 'giulia', 'jonas'],
    favouriteOf: ['nora'],
    lines: [
      ['6d 11:00', 'storekeeper', '### How to order\n- Say **what**, **how many** and **for where**\n- Give the part number if there is one\n- Orders close three days before we sail', { pinned: true }],
      ['5d 14:22', 'kari', 'For the ship: two fuel filters `FF-5052`, and 40 liters of engine oil.', { reactions: { '✅': ['storekeeper'] } }],
      ['5d 15:03', 'budi', 'Rice, 50 kg. Onions, 20 kg. And coffee, or there will be a mutiny.', { reactions: { '☕': ['kari', 'jonas', 'nora'], '✅': ['storekeeper'] } }],
      ['3d 9:40', 'storekeeper', 'The fridge is here, a day early.'],
      ['88m', 'deniz', '{nora} the diesel came to 8% more than the quote. May I pay it, or shall I query it first?'],
    ],
  },
  {
    name: 'pharmacy',
    topic: 'Stock, expiry dates and the cold chain.',
    members: ['luc', 'amani', 'nurse', 'layla', 'nora'],
    lines: [
      ['5d 10:15', 'luc', 'What the clinics have, in weeks of use:\n\nItem | North | South\n--- | --: | --:\nRehydration salts | 9 | 3\nGloves | 6 | 7\nDressings | 2 | 8', { savedBy: ['nora'] }],
      ['5d 10:48', 'amani', 'Luc, les pansements partent plus vite que prévu. Tu peux doubler la commande ?', { replies: [
        ['5d 11:02', 'luc', 'C’est fait : quatre cartons au lieu de deux.', { reactions: { '🙏': ['amani'] } }],
      ] }],
      ['2d 15:30', 'luc', 'All 14 boxes are packed and sealed. Each has its list under the lid.'],
    ],
  },
  {
    name: 'engine-room',
    topic: 'Petrel’s machinery.',
    members: ['kari', 'jonas', 'rui', 'nora'],
    favouriteOf: ['jonas'],
    lines: [
      ['6d 13:30', 'kari', 'The port engine has reached 4,000 hours, so it gets its service before we sail.'],
      ['3d 16:12', 'kari', 'Service done. After an hour under load:\n```\noil      4.1 bar\ncoolant   82 C\nexhaust  390 C\n```', { reactions: { '👍': ['jonas'] } }],
      ['1d 10:05', 'rui', 'The anchor winch is slipping again.', { replies: [
        ['1d 10:20', 'kari', 'I will look after lunch.'],
        ['1d 14:45', 'kari', 'Grease on the brake band. Cleaned and tested.', { resolves: true }],
      ] }],
      ['22m', 'kari', '{jonas} the tanks are full, and both engines are warming up.'],
    ],
  },
  {
    name: 'weather',
    topic: 'Forecasts for the crossing.',
    members: ['mika', 'jonas', 'rui', 'nora', 'giulia', 'amani'],
    lines: [
      ['4d 7:00', 'mika', 'Wind NE 4, swell 1.5 m. A low is forming to the west.'],
      ['3d 7:00', 'mika', 'Wind NW 5, swell 2.5 m and building.'],
      ['2d 7:02', 'mika', 'Wind NW 7, gusts of 40 knots, **swell 4.5 m**. Neither beach can be landed on.', { reactions: { '🌊': ['rui', 'giulia'] } }],
      ['1d 7:00', 'mika', 'Wind N 5, swell 3 m and falling.'],
      ['180m', 'mika', 'Wind NE 3, swell 1.5 m. It should hold for five days.', { reactions: { '☀️': ['jonas', 'rui', 'nora'] } }],
    ],
  },
  {
    name: 'water',
    topic: 'Wells, pumps and tests.',
    members: ['anna', 'giulia', 'kari', 'nora'],
    lines: [
      ['6d 15:10', 'anna', 'The pump at well 2 leaks at the shaft. It will last, but I need two seals `MS-25` on the next boat.'],
      ['3d 17:35', 'anna', 'All four wells tested clean this week.', { reactions: { '💧': ['giulia', 'nora'] } }],
      ['200m', 'anna', 'Walking to well 4 from here. No signal there until I am back.\n📍 14.67012, -17.39845 (14°40.207′N 017°23.907′W) ±8 m', { position: POSITION }],
    ],
  },
  {
    name: 'radio-and-it',
    topic: 'Phones, radios and the satellite link.',
    members: ['mika', 'nora', 'jonas', 'amani', 'giulia', 'deniz'],
    lines: [
      ['5d 9:30', 'mika', 'If the link is down, call the duty phone: +44 7700 900100. We listen on channel 72 at every full hour.', { pinned: true, savedBy: ['nora', 'jonas'] }],
      ['2d 11:15', 'giulia', 'Do I have to send things again when the signal drops?', { replies: [
        ['2d 11:22', 'mika', 'No. Write as usual, and it goes out by itself when the signal is back.', { reactions: { '🙌': ['giulia'] } }],
      ] }],
    ],
  },
  {
    name: 'alerts',
    topic: 'What the monitors report.',
    members: ['mika', 'nora', 'jonas', 'kari', 'amani', 'giulia'],
    lines: [],
  },
  {
    name: 'galley',
    topic: 'Everything but work.',
    members: ['budi', 'rui', 'kari', 'jonas', 'nora', 'storekeeper', 'luc', 'mika', 'deniz'],
    lines: [
      ['2d 18:30', 'budi', 'Since we are stuck in port: fish stew on board at seven. The office is invited.', { reactions: { '🍲': ['nora', 'luc', 'mika', 'storekeeper', 'deniz'] } }],
      ['1d 8:40', 'luc', 'Meilleur repas de l’année. Merci, chef !'],
      ['122m', 'nora', 'There is cake in the office, for whoever carries the last box.', { reactions: { '🍰': ['rui', 'budi', 'mika', 'storekeeper'] } }],
    ],
  },
  {
    name: 'leads',
    topic: 'Staffing and money.',
    isPrivate: true,
    members: ['nora', 'jonas', 'amani', 'giulia', 'deniz'],
    lines: [
      ['4d 13:20', 'deniz', 'The fridge takes most of what we had put by for repairs this quarter.'],
      ['4d 13:34', 'nora', 'That is what it was for. I will ask the board to top it up.'],
      ['1d 15:10', 'amani', 'I am due for leave after voyage 43, and we have no cover yet.', { savedBy: ['nora'] }],
    ],
  },
];
