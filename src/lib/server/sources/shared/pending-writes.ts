/** Writes that nobody waits for. A command ends as soon as it has its reply, and must let them arrive first. */
export class PendingWrites {
  private readonly writes = new Set<Promise<void>>();

  add(write: Promise<void>): Promise<void> {
    const tracked: Promise<void> = write.finally(() => this.writes.delete(tracked));
    this.writes.add(tracked);
    return tracked;
  }

  async settled(): Promise<void> {
    await Promise.allSettled(this.writes);
  }
}
