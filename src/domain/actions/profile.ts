import type { ActionOf } from './action';

export type ProfileAction = ActionOf<'setName' | 'setPicture'>;

/**
 * The versions of a person's name and picture are kept among their settings, which reach only their own devices.
 * No setting can have these keys, and an older app stores them without reading them.
 */
export const profileKeys = { setName: 'profile:name', setPicture: 'profile:picture' } as const;

export function isProfileKey(key: string): boolean {
  return key === profileKeys.setName || key === profileKeys.setPicture;
}
