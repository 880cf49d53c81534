import { isBlank } from '../text/clean';
import { CodedError } from '../validation/errors';
import { EMPTY_MESSAGE } from '../validation/fields';
import { carriesText, type Action } from './action';

/**
 * Refuses a message that would show nothing, such as a lone zero-width space. The action's schema cannot, because it
 * also reads stored outboxes, where such an entry of an earlier release is not damage.
 */
export function requireVisibleText(action: Action): Action {
  const hasFiles = 'attachments' in action && action.attachments.length > 0;
  if (carriesText(action) && !hasFiles && isBlank(action.text))
    throw new CodedError('BAD_USER_INPUT', EMPTY_MESSAGE, 'text');
  return action;
}
