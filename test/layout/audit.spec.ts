import { test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`the audit log fits a phone in ${language.name}`, async ({ owner, member, general, open }) => {
    await member.createChannel('bridge', true);
    await owner.call(
      `mutation { setRole(userId: "${member.id}", role: "admin") { id } createIncomingWebhook(channelId: "${general}", name: "Sample") { id } }`,
    );
    const { page, say, peek, tour } = await beginTour(open, owner, language);
    await tour('audit log', '/admin/audit', say('audit.anyone'));
    await peek('audit person', () => page.getByRole('button', { name: say('audit.anyone') }).click());
  });
}
