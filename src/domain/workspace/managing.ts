/** How many people one `managePeople` takes. */
export const PEOPLE_AT_ONCE = 100;
