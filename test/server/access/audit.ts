import { ANY_ADMIN, gql, type Rows } from './setting';

export const auditRows: Rows = {
  auditLog: [ANY_ADMIN, gql(() => '{ auditLog { entries { id } } }')],
};
