import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** A question of a labelled set, with its expected answer and, in Evidence Inference, the passage marked for it. */
export interface LabelledRow {
  id: string;
  intervention: string;
  comparator: string;
  outcome: string;
  studies: { title: string; abstract: string }[];
  expected: string;
  evidence?: string;
}

export function readLabelled(folder: string, name: string): LabelledRow[] {
  const text = gunzipSync(readFileSync(join(folder, 'eval', `${name}.jsonl.gz`))).toString();
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as LabelledRow);
}
