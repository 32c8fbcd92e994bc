import { EXAMPLE_QUESTIONS } from '$lib/domain/examples';
import type { Report } from '$lib/domain/report';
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
    followUps: EXAMPLE_QUESTIONS.slice(0, 3),
    markdown: `${escapeMarkdown(text)}\n`,
  };
}
