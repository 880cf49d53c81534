import { ANY_ADMIN, gql, type Rows } from './setting';

export const auditRows: Rows = {
  'Query.auditLog': [ANY_ADMIN, gql(() => '{ auditLog { entries { id } } }')],
};
