import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
import type { Report } from '$lib/domain/report';
import { HOW_TO_ASK } from '../plan/read-question';
import { escapeMarkdown } from './markdown';

/** A report that is one paragraph, for a message with nothing to research. */
export function shortReply(text: string): Report {
  return {
    verdict: null,
    candidates: [],
    approved: [],
    hypotheses: [],
    sections: [],
    references: [],
    followUps: text.endsWith(HOW_TO_ASK) ? EXAMPLE_QUESTIONS.slice(0, 3) : [],
    markdown: `${escapeMarkdown(text)}\n`,
  };
}
