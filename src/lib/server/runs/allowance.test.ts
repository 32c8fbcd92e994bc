import { rmSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { AllowanceStore } from '$lib/server/store/allowance-store';
import { openDatabase } from '$lib/server/store/database';
import { tempFolder } from '../../../../tests/support/app';
import { describeBoth } from '../../../../tests/support/postgres';
import { Allowance } from './allowance';

describeBoth('the allowance', (freshUrl) => {
  it('is shared by processes, holds in a burst, and comes back after the hour', async () => {
    const folder = tempFolder();
    const db = await openDatabase(folder, await freshUrl());
    onTestFinished(() => db.destroy().then(() => rmSync(folder, { recursive: true })));
    let minute = 0;
    const open = () => Allowance.open(new AllowanceStore(db), 3, () => new Date(minute * 60_000));
    const [one, other] = [await open(), await open()];
    const caller = one.callerAt('192.0.2.1');
    expect(other.callerAt('192.0.2.1')).toBe(caller);

    const burst = await Promise.allSettled(Array.from({ length: 20 }, (_, n) => (n % 2 ? one : other).spend(caller)));
    expect(burst.filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
    minute = 45;
    await expect(one.spend(caller)).rejects.toMatchObject({ status: 429, retryAfterSeconds: 900 });
    await one.refund(caller);
    await one.spend(caller);
    expect((await one.refusal(caller)).message).toMatch(/3 questions an hour\. Try again in 15 minutes/);

    minute = 60;
    expect(await one.refusal(caller)).toBeUndefined();
    await one.spend(one.callerAt('192.0.2.2'));
    expect(await db.selectFrom('allowances').select('used').execute()).toEqual([{ used: 1 }]);
  });
});
