import { setTimeout as sleep } from 'node:timers/promises';
import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from 'kysely';
import { explainFault } from './faults';

const LOCK_WAIT_MS = 5000;
const LOCK_PAUSE_MS = 20;

/** PostgreSQL's text can't hold a NUL or half a surrogate pair. JSON escapes both, so bodies keep theirs. */
const storable = (value: unknown): unknown =>
  typeof value === 'string' ? value.toWellFormed().replaceAll('\0', '\uFFFD') : value;

class GuardedConnection implements DatabaseConnection {
  constructor(
    readonly inner: DatabaseConnection,
    private readonly what: string,
  ) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const parameters = query.parameters.map(storable);
    for (const deadline = performance.now() + LOCK_WAIT_MS; ;) {
      try {
        return await this.inner.executeQuery<Row>({ ...query, parameters });
      } catch (error) {
        const isLocked = (error as NodeJS.ErrnoException).code === 'SQLITE_BUSY';
        if (!isLocked || performance.now() > deadline) throw explainFault(error, this.what);
        // SQLite's own wait for a lock holds the event loop, so it is kept short.
        await sleep(LOCK_PAUSE_MS);
      }
    }
  }

  streamQuery<Row>(query: CompiledQuery, chunkSize?: number): AsyncIterableIterator<QueryResult<Row>> {
    return this.inner.streamQuery(query, chunkSize);
  }
}

function guardDriver(driver: Driver, what: string): Driver {
  return {
    init: () => driver.init(),
    async acquireConnection() {
      try {
        return new GuardedConnection(await driver.acquireConnection(), what);
      } catch (error) {
        throw explainFault(error, what);
      }
    },
    beginTransaction: (connection, settings) => driver.beginTransaction(connection, settings),
    commitTransaction: (connection) => driver.commitTransaction(connection),
    // A full disk or a lost connection has ended the transaction already, and this error would hide that one.
    rollbackTransaction: (connection) => driver.rollbackTransaction(connection).catch(() => {}),
    releaseConnection: (connection) => driver.releaseConnection((connection as GuardedConnection).inner),
    destroy: () => driver.destroy(),
  };
}

/** The same dialect, but it takes any text, and reports a fault of the storage as an `AppError` in plain words. */
export function guarded(dialect: Dialect, what = 'database'): Dialect {
  return {
    createDriver: () => guardDriver(dialect.createDriver(), what),
    createAdapter: () => dialect.createAdapter(),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createQueryCompiler: () => dialect.createQueryCompiler(),
  };
}
