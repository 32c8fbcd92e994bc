import type { Database } from './database';

/** How many runs each caller has begun in their hour. Each change is one statement, so processes may share it. */
export class AllowanceStore {
  constructor(private readonly db: Database) {}

  async salt(): Promise<string> {
    const row = await this.db.selectFrom('address_salt').select('salt').orderBy('salt').executeTakeFirstOrThrow();
    return row.salt;
  }

  /** Gives false, and counts nothing, if the caller has had the most. */
  async add(caller: string, now: Date, most: number): Promise<boolean> {
    const counted = await this.db
      .insertInto('allowances')
      .values({ caller, since: now.toISOString(), used: 1 })
      .onConflict((conflict) =>
        conflict
          .column('caller')
          .doUpdateSet((eb) => ({ used: eb('allowances.used', '+', 1) }))
          .where('allowances.used', '<', most),
      )
      .returning('used')
      .executeTakeFirst();
    return counted !== undefined;
  }

  async subtract(caller: string): Promise<void> {
    await this.db
      .updateTable('allowances')
      .set((eb) => ({ used: eb('used', '-', 1) }))
      .where('caller', '=', caller)
      .where('used', '>', 0)
      .execute();
  }

  async find(caller: string): Promise<{ since: Date; used: number } | undefined> {
    const row = await this.db.selectFrom('allowances').selectAll().where('caller', '=', caller).executeTakeFirst();
    return row && { since: new Date(row.since), used: row.used };
  }

  async deleteUpTo(since: Date): Promise<void> {
    await this.db.deleteFrom('allowances').where('since', '<=', since.toISOString()).execute();
  }
}
