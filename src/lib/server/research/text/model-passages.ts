import type { Evidence } from '$lib/domain/evidence';
import { outlineOf, type Section } from '../appraise/outline';

/** What a record can lose first. Its results and conclusions are never cut. */
const DISPENSABLE: Section[] = ['background', 'other', 'aim', 'methods'];

/** A record as a model is shown it: whole where it is within `most` characters, else without its lesser sections. */
export function excerptOf(record: Evidence, most: number): { id: string; title: string; text: string } {
  let { text } = record;
  let sentences = outlineOf(record);
  for (const lesser of DISPENSABLE) {
    if (text.length <= most) break;
    sentences = sentences.filter(({ section }) => section !== lesser);
    text = sentences.map((sentence) => sentence.text).join(' ');
  }
  return { id: record.id, title: record.title, text };
}
