/** What an invitation may ask for, and what it is unless told otherwise. */
export const invitationLimits = { uses: 1_000, days: 90, channels: 50 } as const;
export const invitationDefaults = { uses: 1, days: 7 } as const;

export const PERSONAL_LINK_DAYS = 30;
