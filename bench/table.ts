export interface Row {
  name: string;
  value: number;
  unit: string;
  /** The most that is acceptable, or with `atLeast` the least. */
  target?: number;
  atLeast?: boolean;
  /** The figure as a ratio to something measured in the same run. */
  ratio?: string;
}

export function percentile(values: number[], part: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(part * sorted.length) - 1)] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export function printRows(rows: Row[]): void {
  console.log('| Measure | Figure | Ratio | Target |\n| --- | --- | --- | --- |');
  for (const { name, value, unit, target, atLeast, ratio = '' } of rows) {
    const met = target !== undefined && (atLeast ? value >= target : value <= target);
    const goal =
      target === undefined ? '' : `${Number(target.toFixed(target < 10 ? 1 : 0))} ${unit}, ${met ? 'met' : 'MISSED'}`;
    console.log(
      `| ${name} | ${value.toFixed(Number.isInteger(value) || value >= 10 ? 0 : 2)} ${unit} | ${ratio} | ${goal} |`,
    );
  }
}
