export function sizeOf(data: unknown): number {
  return JSON.stringify(data).length + 1;
}

/** Deals items, in order, into batches that fit the room. An item that fits no batch is left out. */
export function batched<Item>(items: Item[], room: number, most = Infinity): Item[][] {
  const batches: Item[][] = [];
  let left = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > room) continue;
    if (size > left || batches.at(-1)?.length === most) {
      batches.push([]);
      left = room;
    }
    batches.at(-1)?.push(item);
    left -= size;
  }
  return batches;
}

/** The leading items, as many as fit. */
export function fitted<Item>(items: Item[], room: number, most = Infinity): Item[] {
  return batched(items, room, most)[0] ?? [];
}
