export type Publish = (type: string, content: object) => void;

/** Printed text is sent at most this often, which keeps a chatty cell under Jupyter's message rate limit. */
const GATHER_MS = 50;

/** Publishes a cell's outputs in the order they were made, although figures take a while to draw. */
export class OutputQueue {
  private gathered: { name: string; text: string } | undefined;
  private lastSent = 0;
  private waiting = 0;
  private tail: Promise<void> = Promise.resolve();

  constructor(
    private readonly publish: Publish,
    private readonly onError: (error: unknown) => void,
  ) {}

  write(name: string, text: string): void {
    if (this.gathered?.name !== name) this.sendText();
    if (this.gathered) this.gathered.text += text;
    else {
      this.gathered = { name, text };
      setTimeout(() => this.sendText(), GATHER_MS).unref();
    }
    // A busy loop never reaches the timer.
    if (Date.now() - this.lastSent >= GATHER_MS) this.sendText();
  }

  /** Queues messages whose contents are yet to be made. */
  add(type: string, contents: () => Promise<object[]> | object[]): void {
    this.sendText();
    this.waiting++;
    this.tail = this.tail
      .then(async () => {
        for (const content of await contents()) this.publish(type, content);
      })
      .catch(this.onError)
      .finally(() => this.waiting--);
  }

  async drain(): Promise<void> {
    this.sendText();
    while (this.waiting > 0) await this.tail;
  }

  private sendText(): void {
    const content = this.gathered;
    if (!content) return;
    this.gathered = undefined;
    this.lastSent = Date.now();
    if (this.waiting === 0) this.publish("stream", content);
    else this.add("stream", () => [content]);
  }
}
