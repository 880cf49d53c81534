export interface Cost {
  N: number;
  r: number;
  p: number;
}

/** Of scrypt. It needs 32 MiB, so a small server can afford several sign-ins at once. */
export const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
