import type { Api } from './api';

export async function createWebhook(admin: Api, channelId: string, name = 'Monitor', id?: string) {
  const made = await admin.call(
    'mutation($channelId: ID!, $name: String!, $id: ID) { createIncomingWebhook(channelId: $channelId, name: $name, id: $id) { id url } }',
    { channelId, name, id },
  );
  /** A plain object goes as JSON. Gives the status and the body. */
  const post = async (body, type = body.constructor === Object ? 'application/json' : undefined) => {
    const response = await fetch(made.url, {
      method: 'POST',
      headers: type ? { 'content-type': type } : {},
      body: body.constructor === Object ? JSON.stringify(body) : body,
    });
    return `${response.status} ${await response.text()}`;
  };
  return { ...made, post };
}

/** As Grafana sends it, with the fields and the button that other tools add. */
export const SAMPLE_ALERT = {
  username: 'Grafana',
  attachments: [
    {
      color: '#D63232',
      title: '[FIRING:1] Sample freezer is too warm',
      title_link: 'https://grafana.example/alerting/1',
      text: 'It has been above *-15 °C* for `10m`.',
      fields: [
        { title: 'Site', value: 'North pier', short: true },
        { title: 'Reading', value: '-11.5 °C', short: true },
      ],
      actions: [
        { type: 'button', text: 'Silence', url: 'https://grafana.example/silence' },
        { type: 'button', text: 'Run', url: 'javascript:void(0)' },
      ],
      image_url: 'https://grafana.example/graph.png',
      footer: 'Grafana v11',
      ts: 1_700_000_000,
    },
  ],
};
