/** The parts of the page that an edit can change. */
export class Regions {
  /** Each region's markup as it was rendered, before the reader opened anything in it. */
  private readonly rendered = new Map<string, string>();

  constructor(private readonly decorate: (region: Element) => void) {
    for (const region of document.querySelectorAll<HTMLElement>("[data-region]")) {
      this.rendered.set(region.dataset.region ?? "", region.innerHTML);
    }
  }

  /** Takes over from a newly rendered page the regions that differ. What the reader unfolded stays unfolded. */
  update(html: string): void {
    const page = new DOMParser().parseFromString(html, "text/html");
    const anchor = document.activeElement?.closest("form");
    const before = anchor?.getBoundingClientRect().top ?? 0;
    for (const fresh of page.querySelectorAll<HTMLElement>("[data-region]")) {
      const name = fresh.dataset.region ?? "";
      const markup = fresh.innerHTML;
      const region = document.querySelector(`[data-region="${name}"]`);
      if (!region || this.rendered.get(name) === markup) continue;
      this.rendered.set(name, markup);
      const open = Array.from(region.querySelectorAll("details"), (details) => details.open);
      region.replaceChildren(...fresh.childNodes);
      if (name !== "summary")
        for (const [i, details] of region.querySelectorAll("details").entries()) details.open = open[i] ?? details.open;
      this.decorate(region);
    }
    // The summary above may have grown, and the field being edited should not move.
    if (anchor && Math.abs(before) < innerHeight + anchor.offsetHeight)
      scrollBy(0, anchor.getBoundingClientRect().top - before);
  }
}
