import { taggedQuery } from '$lib/domain/library';
import { fold } from '../text/words';

/** A field's words, with nothing left that the query language would read as syntax. Quoted phrases stay whole. */
function wordsIn(text: string): string[] {
  return (text.match(/["“”][^"“”]*["“”]|[^\s"“”()[\]]+/g) ?? [])
    .filter((word) => fold(word))
    .map((word) => (/^(?:AND|OR|NOT)$/.test(word) ? word.toLowerCase() : word));
}

const bracket = (parts: string[], operator: string): string =>
  parts.length > 1 ? `(${parts.join(operator)})` : parts.join('');

/** The query that the advanced form's fields stand for. */
export function queryOfForm(form: URLSearchParams): string {
  const field = (name: string): string => form.get(name)?.trim() ?? '';
  const inField = (name: string, tag: string): string => {
    const words = bracket(wordsIn(field(name)), ' ');
    return words && `${words}[${tag}]`;
  };
  const whole = (value: string, tag: string): string => (fold(value) ? taggedQuery(value, tag) : '');
  const [from, to] = [field('from'), field('to')];
  const wanted = [
    wordsIn(field('all')).join(' '),
    whole(field('phrase'), 'tiab'),
    bracket(wordsIn(field('any')), ' OR '),
    inField('title', 'ti'),
    ...field('author')
      .split(';')
      .map((name) => whole(name, 'au')),
    inField('affiliation', 'ad'),
    whole(field('subject'), 'subject'),
    whole(field('venue'), 'ta'),
    (from || to) && `${from || '1000'}:${to || '3000'}[dp]`,
  ];
  const unwanted = bracket(wordsIn(field('none')), ' OR ');
  return [wanted.filter(Boolean).join(' AND '), unwanted && `NOT ${unwanted}`].filter(Boolean).join(' ');
}
