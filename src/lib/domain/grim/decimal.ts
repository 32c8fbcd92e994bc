/** A number exactly as it was printed: 3.50 is 350 units at 2 decimals. */
export interface Decimal {
  units: bigint;
  decimals: number;
}

const PRINTED = /^([-+−–]?) ?(\d*)(?:[.,·](\d+))?$/;

export function parseDecimal(text: string): Decimal | undefined {
  const [, sign = '', whole = '', fraction = ''] = PRINTED.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const units = BigInt(whole + fraction);
  return { units: sign && sign !== '+' ? -units : units, decimals: fraction.length };
}

export function formatDecimal({ units, decimals }: Decimal): string {
  const digits = String(absolute(units)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${units < 0n ? '−' : ''}${digits.slice(0, point)}${decimals ? '.' : ''}${digits.slice(point)}`;
}

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** BigInt division rounds towards zero, which is wrong for a negative mean. The divisor is positive. */
export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}
