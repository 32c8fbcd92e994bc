export function figure(value: number): string {
  return value.toLocaleString('en-GB');
}

/** "1 trial", "2,000 trials". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

const LIST = new Intl.ListFormat('en-GB');

export function listed(items: string[]): string {
  return LIST.format(items);
}

export function capitalised(text: string): string {
  return /^\p{Ll}+\p{Lu}/u.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

export function fullStop(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}
