/** A `problem` keeps a part from working. A `warning` means that it works less well, or could not be shown to work. */
export interface Diagnosis {
  status: 'ok' | 'warning' | 'problem';
  message: string;
  /** What to do about it. */
  advice?: string;
}

export interface Finding extends Diagnosis {
  name: string;
}

export const ok = (message: string): Diagnosis => ({ status: 'ok', message });
export const warning = (message: string, advice?: string): Diagnosis => ({ status: 'warning', message, advice });
export const problem = (message: string, advice?: string): Diagnosis => ({ status: 'problem', message, advice });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
