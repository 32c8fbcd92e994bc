import type { Evidence } from '$lib/domain/evidence';
import { webUrl } from '$lib/domain/links';
import { namesOf, type Name } from './authors';
import { abstractOf, flagsOf, kindOf, type RecordKind } from './records';
import { oneLine } from './text';

/** RIS has no type for a preprint or a registry entry; a generic record keeps the most fields. */
const TYPES: Record<RecordKind, string> = { article: 'JOUR', preprint: 'JOUR', trial: 'GEN', page: 'ELEC' };

export function toRis(records: Evidence[]): string {
  return records.map(entry).join('\r\n');
}

function entry(record: Evidence): string {
  const { ids, date } = record;
  const [year, month = '', day = ''] = date?.split('-') ?? [];
  const [, firstPage = record.pages, lastPage] = /^(\w+)[-–](\w+)$/.exec(record.pages ?? '') ?? [];
  const names = namesOf(record);
  const notes = [
    ...flagsOf(record),
    ...names.flatMap(({ family }) => (family.includes(',') ? [`Group author: ${family}`] : [])),
    ids.pmid && `PMID: ${ids.pmid}`,
    ids.nct && `Trial registration: ${ids.nct}`,
  ];
  const fields: [string, string | undefined][] = [
    ['TY', TYPES[kindOf(record)]],
    ...names.map((name): [string, string] => ['AU', author(name)]),
    ['TI', record.title],
    ['T2', record.venue],
    ['PY', year],
    ['DA', month && `${year}/${month}/${day}/`],
    ['VL', record.volume],
    ['IS', record.issue],
    ['SP', firstPage],
    ['EP', lastPage],
    ['DO', ids.doi],
    ['AN', ids.pmid ?? (record.trial && ids.nct)],
    ['UR', webUrl(record.url)],
    ['AB', abstractOf(record)],
    ...flagsOf(record).map((flag): [string, string] => ['KW', flag]),
    ['N1', notes.filter(Boolean).join('. ')],
  ];
  const lines = fields.flatMap(([tag, value = '']) => (oneLine(value) ? [`${tag}  - ${oneLine(value)}`] : []));
  return [...lines, 'ER  - ', ''].join('\r\n');
}

/** A closing comma tells a reference manager not to split the name. RIS has no way to keep a comma inside it. */
function author({ family, given, suffix }: Name): string {
  if (given) return [family, given, suffix].filter(Boolean).join(', ');
  return `${oneLine(family.replaceAll(',', ' '))},`;
}
