#!/usr/bin/env node
import { Command } from 'commander';
import { isAppError } from '$lib/domain/errors';
import { description, version } from '../../package.json';
import type { AskOptions } from './ask';
import type { ExportOptions } from './export';
import type { HarvestFlags } from './harvest';
import type { ImportFlags } from './import';
import type { SearchOptions } from './search';

// Each command is loaded when it is called, so that none pays for another's imports.
const program = new Command('deepcritical').description(description).version(version).showHelpAfterError();

program
  .command('serve')
  .description('serve the web app, on PORT')
  .action(async () => (await import('./serve')).serve());

program
  .command('worker')
  .description('do the runs that web processes queue in PostgreSQL')
  .action(async () => (await import('./worker')).worker());

program
  .command('ask')
  .description('research one question: progress on stderr, the report on stdout')
  .argument('<question...>', 'such as "Can ketamine treat depression?"')
  .option('--mode <mode>', 'simple or advanced')
  .option('--offline', 'use the sample library, and no network')
  .option('--json', 'print the whole run as JSON, whatever its status')
  .option('--format <format>', 'print the run as md (the default), html, json, csv, ris or bibtex')
  .option('--conversation <id>', 'ask a follow-up in an earlier conversation')
  .option('--sources <names>', 'only these sources, such as pubmed,clinicaltrials')
  .option('--designs <names>', 'only these designs, such as rct,systematic_review')
  .option('--from <year>', 'only records from this year on')
  .option('--to <year>', 'only records up to this year')
  .option('--humans-only', 'leave out animal and laboratory studies')
  .option('--peer-reviewed-only', 'only peer-reviewed papers')
  .option('--attached-only', 'only the papers attached to the conversation')
  .action(async (words: string[], options: AskOptions) => (await import('./ask')).ask(words.join(' '), options));

program
  .command('export')
  .description('print a stored run as a report, a table or references')
  .argument('<run>', 'the id that ask gave on stderr')
  .option('--format <format>', 'md, html, json, csv, ris or bibtex', 'md')
  .action(async (id: string, options: ExportOptions) => (await import('./export')).exportCommand(id, options));

program
  .command('search')
  .description('list what the sources give, merged but not filtered or appraised')
  .argument('<query...>', 'the words to search for')
  .option('--source <name>', 'ask one source, such as pubmed, clinicaltrials, medrxiv or library')
  .option('--limit <number>', 'the most records to take from each source', '10')
  .option('--json', 'print { query, evidence, sources }')
  .action(async (words: string[], options: SearchOptions) =>
    (await import('./search')).search(words.join(' '), options),
  );

program
  .command('appraise')
  .description('read which way an outcome moved in given abstracts: JSON Lines in and out')
  .argument('<file>', 'a JSON Lines file, or - for stdin')
  .action(async (file: string) => {
    const { appraiseFile } = await import('./appraise');
    const { withCompare } = await import('./with-compare');
    const { loadSettings } = await import('$lib/server/settings');
    process.exitCode = await withCompare(loadSettings(), (compare) => appraiseFile(file, compare, process.stdout));
  });

program
  .command('mcp')
  .description('serve the Model Context Protocol on stdin and stdout')
  .action(async () => (await import('./mcp')).mcp());

program
  .command('import')
  .description('add your own papers to the library')
  .argument('<file...>', 'RIS, PubMed format or XML, BibTeX, CSV, TSV, or a list of PMIDs or DOIs; - for stdin')
  .option('--encoding <name>', 'for a file that is not Unicode, in place of a guess: windows-1250, shift_jis…')
  .option('--json', 'print { added, duplicates, skipped, evidence }')
  .action(async (files: string[], flags: ImportFlags) => (await import('./import')).importFiles(files, flags));

program
  .command('harvest')
  .description('bring the preprint index up to date: the last 90 days, then only what is new')
  .option('--server <name>', 'biorxiv, medrxiv, arxiv, peerj, f1000research, preprints.org or researchsquare')
  .option('--from <date>', 'the first day, as YYYY-MM-DD')
  .option('--to <date>', 'the last day, as YYYY-MM-DD')
  .option('--refresh', 'read again the days that were already read')
  .option('--log', "print each server's last harvests, and harvest nothing")
  .action(async (flags: HarvestFlags) => (await import('./harvest')).harvest(flags));

program
  .command('reindex')
  .description("rebuild the library's full-text index from its stored records")
  .action(async () => (await import('./reindex')).reindex());

program
  .command('backup')
  .description('copy the database and the library, even while the server runs')
  .argument('<folder>', 'where to put the copy')
  .action(async (folder: string) => (await import('./backup')).backup(folder));

program
  .command('copy-store')
  .description("copy DATA_DIR's SQLite store into the PostgreSQL database at DATABASE_URL")
  .action(async () => (await import('./copy-store')).copyStore());

program
  .command('doctor')
  .description('try each source, the models and the storage, and say what is wrong')
  .option('--json', 'print { ok, checks }')
  .action(async (flags: { json?: boolean }) => (await import('./doctor')).doctor(flags));

program
  .command('download-model')
  .description('fetch the embedding model now, so that the server need not')
  .action(async () => (await import('./download-model')).downloadModel());

function report(error: unknown): void {
  // A reader that has seen enough, such as `head`, is no fault.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
  console.error(isAppError(error) ? error.message : error);
  process.exitCode = 1;
}

process.stdout.on('error', report);
process.stderr.on('error', () => {});
await program.parseAsync().catch(report);

// Work that was aborted may still hold the process open, but what is on its way down a pipe must arrive first.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((sent) => stream.write('', sent))));
process.exit();
