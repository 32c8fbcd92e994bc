import { Migrator, type Kysely, type Migration } from 'kysely';

/** Applies those of the migrations that the named table does not list, in the order of their names. */
export async function applyMigrations<Tables>(
  db: Kysely<Tables>,
  table: string,
  migrations: Record<string, Migration>,
): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrations },
    migrationTableName: table,
    migrationLockTableName: `${table}_lock`,
  }).migrateToLatest();
  if (error instanceof Error && /previously executed migration/.test(error.message)) {
    throw new Error('it was written by a newer version of DeepCritical', { cause: error });
  }
  if (error) throw error;
}
