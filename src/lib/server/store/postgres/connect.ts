import { CompiledQuery, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { openingFault } from '../faults';
import { guarded } from '../guarded-dialect';
import { withLock } from './locks';

/** How every client of the database connects. Each wait is bounded, so a silent server can't hang a request. */
export const connectionConfig = (url: string): pg.ClientConfig => ({
  connectionString: url,
  fallback_application_name: 'deepcritical',
  connectionTimeoutMillis: 10_000,
  statement_timeout: 120_000,
  query_timeout: 125_000,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
});

/** Names the database with no word of its password. */
function describeDatabase(url: string): string {
  const { host, pathname } = new URL(url);
  return `The PostgreSQL database ${host}${pathname}`;
}

function createPool(url: string, max: number): pg.Pool {
  const types = new pg.TypeOverrides();
  // Counts and sums would arrive as strings. None comes near 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ ...connectionConfig(url), types, max });
  // An error event with no listener ends the process. The pool drops that client, and a query that it held rejects.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}

/** Opens a pool, and migrates while no other process does. `setUp` is run on each new connection. */
export async function openPostgres<Tables>(
  url: string,
  migrate: (db: Kysely<Tables>) => Promise<void>,
  connections: number,
  setUp?: string,
): Promise<Kysely<Tables>> {
  const dialect = new PostgresDialect({
    pool: createPool(url, connections),
    async onCreateConnection(connection) {
      if (setUp) await connection.executeQuery(CompiledQuery.raw(setUp));
    },
  });
  const db = new Kysely<Tables>({ dialect: guarded(dialect) });
  try {
    // Kysely makes its own tables before it takes its lock.
    await withLock(db, 'migrations', migrate);
    return db;
  } catch (cause) {
    await db.destroy();
    throw openingFault('database', describeDatabase(url), cause, 'Check DATABASE_URL.');
  }
}
