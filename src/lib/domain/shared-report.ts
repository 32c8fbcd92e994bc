import type { Verdict } from './report';

/** All that a share link shows of a run. It holds no id, and nothing of the conversation. */
export interface SharedReport {
  question: string;
  /** YYYY-MM-DD. */
  date: string;
  engine: string;
  verdict: Verdict | null;
  /** How many records the person who shared it has excluded or corrected. */
  corrections: number;
  /** The report without its references. A citation links to `#ref-N`. */
  sections: { heading: string; html: string }[];
  /** Each is drawn twice, since a page with no script can't measure itself. */
  figures: { title: string; caption: string; wide: string; narrow: string }[];
  references: { number: number; title: string; url?: string; facts: string; marks: string[]; quotes: string[] }[];
}
