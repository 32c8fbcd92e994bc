import { isPair } from '$lib/domain/topic';
import type { Findings } from './findings';

export function followUps({ topic, dossiers }: Findings): string[] {
  if (isPair(topic)) {
    return [
      `What existing drugs might help ${topic.condition.name}?`,
      `What else could ${topic.drug.name} be used for?`,
    ];
  }
  return dossiers.slice(0, 3).map(({ pair }) => `Can ${pair.drug.name} treat ${pair.condition.name}?`);
}
