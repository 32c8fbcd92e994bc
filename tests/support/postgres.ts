import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { afterAll, describe } from 'vitest';

const SERVER = process.env.TEST_DATABASE_URL;
const SKIPPED = 'skipped: TEST_DATABASE_URL names no PostgreSQL server (see scripts/scratch-postgres.sh)';
const made = [];

/** Runs one statement on a connection of its own, and gives the rows. */
export async function query(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of a new, empty database, which is dropped when its suite ends. */
export async function freshDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(SERVER, `create database ${name}`);
  made.push(name);
  return Object.assign(new URL(SERVER), { pathname: `/${name}` }).href;
}

async function dropDatabases() {
  for (const name of made.splice(0)) await query(SERVER, `drop database ${name} with (force)`);
}

/** A suite that needs PostgreSQL. With no server, it says so and is skipped. */
export function describePostgres(name, suite) {
  if (!SERVER) console.warn(`${name}: ${SKIPPED}`);
  describe.skipIf(!SERVER)(name, () => {
    afterAll(dropDatabases);
    return suite();
  });
}

/** A suite for both databases. It is given `freshUrl`, which resolves to a DATABASE_URL, or to nothing for SQLite. */
export function describeBoth(name, suite) {
  describe(`${name}, on SQLite`, () => suite(async () => undefined));
  describePostgres(`${name}, on PostgreSQL`, () => suite(freshDatabase));
}
