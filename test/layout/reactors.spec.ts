import { addCrowdTo } from '../../e2e/support/crowd';
import { setReactions } from '../../e2e/support/crowd-reactions';
import { test } from '../../e2e/support/fixtures';
import { beginTour, TOURS } from './tour';

for (const language of TOURS) {
  test(`a crowd’s reactions fit a phone in ${language.name}`, async ({ server, owner, general, open }) => {
    const crowd = await addCrowdTo(server, owner);
    await setReactions(server, await owner.send(general, 'Under way'), { '⚓': crowd.slice(0, 2), '👍': crowd });
    const { peek, fromMessageMenu } = await beginTour(open, owner, language);
    await peek('who reacted in a crowd', fromMessageMenu('Under way', 'message.whoReacted'));
  });
}
