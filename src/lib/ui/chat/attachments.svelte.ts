import { MAX_IMPORT_BYTES, MAX_IMPORT_MEGABYTES, type Attachment, type ImportResult } from '$lib/domain/attachment';
import { failureOf, isMissing } from '$lib/ui/shell/request';
import { fetchAttachments, removeAttachment, uploadAttachment } from './api';

/** A file on its way to the server. `sent` runs from 0 to 1, and then the server reads the file. */
type Upload = { name: string; sent: number; cancel: () => void };

/** Only a file that was attached on this visit still has the account of its import. */
export type AttachedFile = Attachment & { result?: ImportResult };

/** The files of references that belong to one conversation. */
export class Attachments {
  files: AttachedFile[] = $state.raw([]);
  upload: Upload | undefined = $state();
  problems: string[] = $state.raw([]);

  constructor(private readonly conversationId: string) {}

  async load(): Promise<void> {
    try {
      this.files = (await fetchAttachments(this.conversationId)).attachments;
    } catch (error) {
      if (!isMissing(error)) this.problems = [`The attached files could not be listed. ${failureOf(error).message}`];
    }
  }

  async add(files: File[]): Promise<void> {
    if (this.upload) return;
    this.problems = [];
    const cancelling = new AbortController();
    for (const file of files) {
      if (file.size > MAX_IMPORT_BYTES) {
        this.#refuse(file, `The limit is ${MAX_IMPORT_MEGABYTES} MB.`);
        continue;
      }
      this.upload = { name: file.name, sent: 0, cancel: () => cancelling.abort() };
      const onProgress = (sent: number): void => void (this.upload && (this.upload.sent = sent));
      try {
        const { id, name, ...result } = await uploadAttachment(
          this.conversationId,
          file,
          onProgress,
          cancelling.signal,
        );
        const count = this.files.find((each) => each.id === id)?.count ?? result.added;
        this.files = [...this.files.filter((each) => each.id !== id), { id, name, count, result }];
      } catch (error) {
        if (cancelling.signal.aborted) break;
        this.#refuse(file, failureOf(error).message);
      }
    }
    this.upload = undefined;
  }

  #refuse({ name }: File, reason: string): void {
    this.problems = [...this.problems, `${name} was not attached. ${reason}`];
  }

  async remove({ id, name }: Attachment): Promise<void> {
    this.problems = [];
    try {
      await removeAttachment(this.conversationId, id);
      this.files = this.files.filter((file) => file.id !== id);
    } catch (error) {
      this.problems = [`${name} was not removed. ${failureOf(error).message}`];
    }
  }
}
