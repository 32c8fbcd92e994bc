import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from 'kysely';
import { explainFault } from './faults';

/** PostgreSQL's text can't hold a NUL, and SQLite's LIKE stops at one. JSON escapes it, so bodies keep theirs. */
const storable = (value: unknown): unknown => (typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value);

class GuardedConnection implements DatabaseConnection {
  constructor(
    readonly inner: DatabaseConnection,
    private readonly what: string,
  ) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    try {
      return await this.inner.executeQuery<Row>({ ...query, parameters: query.parameters.map(storable) });
    } catch (error) {
      throw explainFault(error, this.what);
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
