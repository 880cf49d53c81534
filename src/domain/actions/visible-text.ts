import { isBlank } from '../text/clean';
import { CodedError } from '../validation/errors';
import { carriesText, type Action } from './action';

/**
 * Refuses a message that would show nothing, such as a lone zero-width space. The action's schema cannot, because it
 * also reads stored outboxes, where such an entry of an earlier release is not damage.
 */
export function requireVisibleText(action: Action): Action {
  const hasFiles = 'attachments' in action && action.attachments.length > 0;
  if (carriesText(action) && !hasFiles && isBlank(action.text))
    throw new CodedError('BAD_USER_INPUT', 'refusal.emptyMessage', 'text');
  return action;
}
