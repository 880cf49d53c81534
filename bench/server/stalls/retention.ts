import { bodyOf, type Loads } from './load';

export const retention: Loads = {
  'retentionPreview: of every channel': () => ({
    bodies: [bodyOf('{ retentionPreview(days: 1, hold: false) { messages files bytes record { messages } } }')],
  }),
  'setRetention and channelRetention': ({ channels }) => ({
    bodies: [
      bodyOf(`mutation { setRetention(channelId: "${channels.busy}", days: 36500, hold: false) }`),
      bodyOf('{ channelRetention { channelId days } }'),
    ],
  }),
};
