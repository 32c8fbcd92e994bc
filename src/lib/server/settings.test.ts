import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseSettings, SETTING_NAMES } from './settings';

describe('settings', () => {
  it('needs none, and takes an empty value as unset', () => {
    expect(parseSettings({ PORT: ' ', HOST: '' })).toMatchObject({ PORT: 7860, HOST: '127.0.0.1', MAX_ITERATIONS: 10 });
  });

  it.each([
    ['PORT', 'eighty'],
    ['PORT', '70000'],
    ['MAX_ITERATIONS', '2.5'],
    ['SEARCH_TIMEOUT', '-3'],
    ['LLM_PROVIDER', 'oracle'],
    ['HTTPS_PROXY', 'ftp://user:secret@127.0.0.1'],
  ])('names a bad %s without repeating it', (name, value) => {
    expect(() => parseSettings({ [name]: value })).toThrow(`The setting ${name} must`);
    expect(() => parseSettings({ [name]: value })).not.toThrow(value);
  });

  it.each(['.env.example', 'docs/settings.md'])('are all in %s', (file) => {
    const words = new Set(readFileSync(file, 'utf8').match(/\w+/g));
    expect(SETTING_NAMES.filter((name) => !words.has(name))).toEqual([]);
  });
});
