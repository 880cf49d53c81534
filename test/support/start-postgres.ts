import type { TestProject } from 'vitest/node';
import { PostgresServer } from './postgres';

export default async function startPostgres(project: TestProject) {
  const server = await PostgresServer.create();
  project.provide('postgresUrl', server.url);
  return () => server.remove();
}
