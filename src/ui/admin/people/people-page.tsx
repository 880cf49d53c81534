export { PeopleSection as AdminPeoplePage } from '../../settings/admin-sections';
