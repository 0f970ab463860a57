import type { PointFile } from "@discgeom/point-io";
import { formatCount } from "../numbers";
import type { Side } from "../scene/scene";
import { Lane } from "../solving/lane";
import { create, messageOf } from "../ui/dom";
import type { FileReading } from "./read-file";
import { SettingsForm } from "./settings-form";

/** The place for one set's file: its name, how it was read, and what is wrong with it. */
export class FileSlot {
  readonly element: HTMLElement;
  file: File | undefined;
  /** Absent while the file is being read, and if it could not be. */
  points: PointFile | undefined;
  /** Whether the last reading ended in an error. */
  failed: boolean = false;
  private readonly side: Side;
  private readonly onChange: () => void;
  private readonly lane: Lane = new Lane();
  private readonly form: SettingsForm = new SettingsForm((): void => void this.read());
  private readonly title: HTMLElement = create("span");
  private readonly note: HTMLElement = create("p", { className: "note" });
  private readonly error: HTMLElement = create("p", { className: "error", role: "alert" });
  private latest: number = 0;

  constructor(side: Side, onChange: () => void) {
    this.side = side;
    this.onChange = onChange;
    const name = side.toUpperCase();
    const input = create("input", { type: "file", className: "unseen", ariaLabel: `File for ${name}` });
    input.addEventListener("change", (): void => {
      if (input.files?.[0]) this.open(input.files[0]);
      // So that the same file can be chosen again after it is corrected.
      input.value = "";
    });
    this.title.textContent = `Drop or choose a file for ${name}`;
    const drop = create(
      "label",
      { className: "drop" },
      create("i", { className: `key ${side}` }),
      this.title,
      input,
    );
    const properties = { id: `slot-${side}`, className: "slot", role: "group", ariaLabel: `Set ${name}` };
    this.element = create("div", properties, drop, this.error, this.note, this.form.element);
  }

  open(file: File): void {
    this.file = file;
    this.title.textContent = `${this.side.toUpperCase()}: ${file.name}`;
    this.form.reset();
    void this.read();
  }

  private async read(): Promise<void> {
    if (!this.file) return;
    const ticket = ++this.latest;
    const { name } = this.file;
    this.points = undefined;
    this.failed = false;
    this.note.textContent = "Reading…";
    this.error.textContent = "";
    this.onChange();
    const reading = await this.lane
      .run("read", { file: this.file, side: this.side, settings: this.form.settings })
      .catch((error: unknown): FileReading => ({ error: `${name}: ${messageOf(error)}`, columns: [] }));
    if (!reading || ticket !== this.latest) return;
    this.form.show(reading);
    if ("error" in reading) {
      this.note.textContent = "";
      this.error.textContent = reading.error;
      this.failed = true;
      this.onChange();
      this.error.scrollIntoView({ block: "nearest" });
      return;
    }
    this.show(reading.points);
    this.onChange();
  }

  /** Also takes the points that a reload brought back. Their file is gone, so they cannot be read in another way. */
  show(points: PointFile): void {
    const { name, discs, format, used, notes } = points;
    const size = `${formatCount(discs.x.length, "point")}, read as ${format === "csv" ? "delimited text" : format.toUpperCase()}.`;
    this.title.textContent = `${this.side.toUpperCase()}: ${name}`;
    this.note.textContent = [size, ...(used.r ? [`Radii from “${used.r.name}”.`] : []), ...notes].join("\n");
    this.points = points;
  }
}
