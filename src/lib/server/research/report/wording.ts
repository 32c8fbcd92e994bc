export function figure(value: number): string {
  return value.toLocaleString('en-GB');
}

const LIST = new Intl.ListFormat('en-GB');

export function listed(items: string[]): string {
  return LIST.format(items);
}

export function fullStop(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}
