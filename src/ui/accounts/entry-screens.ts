export { LockScreen } from '../locks/lock-screen';
export { NewcomerScreen } from '../locks/newcomer-screen';
export { ClaimScreen } from './claim-screen';
export { JoinScreen } from './join-screen';
export { DemoScreen, ResetScreen } from './link-screens';
export { ReviewScreen } from './review-screen';
export { SignInScreen } from './sign-in-screen';
