import { expect, onTestFinished, test } from 'vitest';
import { parseException } from '@/server/previews/address-guard';
import { internet } from '@/server/previews/guarded-request';
import { createWebhook, Receiver } from '../support/integrations';
import { startWorkspace, TestServer } from '../support/server';

test('of two servers one delivers, and the other takes over when it stops', async () => {
  const receiver = await new Receiver().start();
  onTestFinished(() => receiver.stop());
  const options = { webhookNetwork: internet, webhookExceptions: [parseException('127.0.0.1')!] };
  const { server, owner, general } = await startWorkspace(options);
  const second = await new TestServer(server.location, options).start();
  const there = Object.assign(second.stranger(), { cookie: owner.cookie });
  await createWebhook(owner, general, receiver.url);
  receiver.answer = () => undefined;
  await owner.send(general, 'One');
  await expect.poll(receiver.texts).toEqual(['One']);
  receiver.answer = 200;
  await there.send(general, 'Two');
  await second.running.services.background.idle();
  expect(receiver.texts()).toEqual(['One']);
  await server.stop();
  await there.send(general, 'Three');
  await expect.poll(receiver.texts).toEqual(['One', 'One', 'Two', 'Three']);
  await server.start();
});
