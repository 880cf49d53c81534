import { bodyOf, submit, type Loads, type Scene } from './load';

async function makeGuest({ server, actor, others }: Scene, index: number) {
  const { id } = others.at(-index)!;
  await submit(server.port, actor, bodyOf(`mutation { setRole(userId: "${id}", role: "guest") { id } }`));
  return id;
}

export const guests: Loads = {
  guestChannelIds: async (scene) => ({
    bodies: [bodyOf(`{ guestChannelIds(userId: "${await makeGuest(scene, 41)}") }`)],
    answer: /"guestChannelIds":\["/,
  }),
  'setGuestAccess: to 2,000 people and 300,000 messages': async (scene) => {
    const { channels, emptyChannelIds } = scene;
    const add = JSON.stringify([channels.general, channels.busy, ...emptyChannelIds.slice(0, 48)]);
    return {
      bodies: [bodyOf(`mutation { setGuestAccess(userId: "${await makeGuest(scene, 42)}", add: ${add}) }`)],
      answer: /"setGuestAccess":true/,
    };
  },
};
