import type { TestProject } from 'vitest/node';
import { openPostgres } from '@/server/db/postgres';
import { MIGRATED_TEMPLATE, PostgresServer, queryPostgres } from './postgres';

export default async function startPostgres(project: TestProject) {
  const server = await PostgresServer.create();
  await queryPostgres(server.url, `create database ${MIGRATED_TEMPLATE}`);
  await (await openPostgres(new URL(MIGRATED_TEMPLATE, server.url).href)).destroy();
  project.provide('postgresUrl', server.url);
  return () => server.remove();
}
