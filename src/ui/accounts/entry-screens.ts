export { JoinScreen } from './join-screen';
export { DemoScreen, ResetScreen } from './link-screens';
export { SignInScreen } from './sign-in-screen';
