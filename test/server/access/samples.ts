import type { Setting } from './setting';

export const addIncoming = ({ owner, channel }: Setting) =>
  owner.call(`mutation { createIncomingWebhook(channelId: "${channel}", name: "secret") { id url } }`);
export const outgoingTo = (channel: string) =>
  `mutation { createOutgoingWebhook(channelId: "${channel}", url: "https://receiver.example/secret") { id } }`;
export const addOutgoing = async ({ owner, channel }: Setting) => (await owner.call(outgoingTo(channel))).id;
/** The owner's, of a file that is no export. It has failed by the time that it is returned. */
export async function addImport({ server, owner }: Setting) {
  const id = await owner.upload(Buffer.from('bytes'), { filename: 'secret.zip' });
  await owner.call(`mutation { previewImport(id: "${id}", kind: SLACK) { id } }`);
  await server.running.services.background.idle();
  return id;
}
