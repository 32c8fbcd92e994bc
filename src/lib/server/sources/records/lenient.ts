import { z } from 'zod';

/** A part that is missing or odd costs a record that part alone. */
export function maybe<Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> {
  return schema.optional().catch(undefined);
}

export const maybeText = maybe(z.string());

/** The items that fit. A lone item counts as a list of one, which is how XML gives it. */
export function listOf<Item>(schema: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .unknown()
    .optional()
    .transform((value) => {
      const items: Item[] = [];
      if (value === undefined) return items;
      for (const item of Array.isArray(value) ? value : [value]) {
        const parsed = schema.safeParse(item);
        if (parsed.success) items.push(parsed.data);
      }
      return items;
    });
}

/** One odd record is skipped. Where none can be read the format has changed, which must not pass for "no match". */
export function readEach<Raw, Item>(raws: Raw[], read: (raw: Raw) => Item | undefined): Item[] {
  const items = raws.flatMap((raw) => read(raw) ?? []);
  if (raws.length && !items.length) throw new Error('No record could be read.');
  return items;
}
