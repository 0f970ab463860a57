import { type Column, lengthUnits } from "@discgeom/point-io";
import { angleUnits } from "@discgeom/point-io/internal";
import { create } from "../ui/dom";
import { type Field, fieldLabels, type Settings } from "./fields";
import type { FileReading } from "./read-file";

type Choice = [label: string, value: string | number | boolean];
type Control = HTMLSelectElement | HTMLInputElement;

const fields = Object.keys(fieldLabels) as Field[];
const commonFields: Field[] = fields.slice(0, 10);
const asChoices = (values: readonly string[]): Choice[] =>
  values.map((value: string): Choice => [value, value]);
const yesOrNo: Choice[] = [
  ["yes", true],
  ["no", false],
];
const numericFields: Field[] = ["radiusScale", "metersPerHdop", "table"];
const fixedChoices: Partial<Record<Field, Choice[]>> = {
  unit: asChoices(["deg", ...lengthUnits, "px"]),
  radiusUnit: asChoices([...lengthUnits, "px", ...angleUnits]),
  zUnit: asChoices([...lengthUnits, "px"]),
  "3d": yesOrNo,
  sky: yesOrNo,
  missingPosition: asChoices(["skip"]),
  delimiter: [
    ["comma", ","],
    ["semicolon", ";"],
    ["tab", "\t"],
    ["spaces", " "],
    ["vertical bar", "|"],
  ],
  decimal: [
    ["point", "."],
    ["comma", ","],
  ],
  header: yesOrNo,
};
const placeholders: Partial<Record<Field, string>> = {
  missingRadius: "5 m, or skip",
  radius: "2 km, or 0",
  radiusScale: "1",
  radiusIs: "bound, sigma or 68%",
  table: "name or number",
  metersPerHdop: "",
  encoding: "auto",
};

/** The controls for how one file is read. Each shows what was detected until the visitor overrides it. */
export class SettingsForm {
  readonly element: HTMLElement;
  private readonly more: HTMLDetailsElement;
  private readonly controls: Record<Field, Control>;

  constructor(onChange: () => void) {
    const entries = fields.map((name: Field): [Field, Control] => {
      const placeholder = placeholders[name];
      return [
        name,
        placeholder === undefined
          ? create("select", { name })
          : create("input", { name, type: "text", placeholder }),
      ];
    });
    this.controls = Object.fromEntries(entries) as Record<Field, Control>;
    const grid = (names: Field[]): HTMLElement =>
      create(
        "div",
        { className: "fields" },
        ...names.map((name) => create("label", {}, fieldLabels[name], this.controls[name])),
      );
    this.more = create(
      "details",
      { className: "more" },
      create("summary", {}, "More options"),
      grid(fields.slice(commonFields.length)),
    );
    this.element = create("div", { hidden: true, onchange: onChange }, grid(commonFields), this.more);
  }

  get settings(): Settings {
    const entries = fields.map((name: Field): [Field, unknown] => {
      const control = this.controls[name];
      const text = control.value.trim();
      if (text === "") return [name, undefined];
      if (control instanceof HTMLSelectElement) return [name, JSON.parse(text)];
      // Text that is not a number is passed on, for the reader to refuse by name.
      const numeric = numericFields.includes(name) && !Number.isNaN(Number(text));
      return [name, numeric ? Number(text) : text];
    });
    return Object.fromEntries(entries);
  }

  reset(): void {
    for (const name of fields) this.controls[name].value = "";
    this.element.hidden = true;
    this.more.open = false;
  }

  show(reading: FileReading): void {
    const used = "points" in reading ? reading.points.used : undefined;
    const detected: Partial<Record<Field, string>> = used
      ? {
          x: used.x.name,
          y: used.y.name,
          "3d": used.z ? "yes" : "no",
          z: used.z?.name ?? "none",
          zUnit: used.z?.unit,
          r: used.r?.name ?? "none",
          unit: used.x.unit ?? "none",
          radiusUnit: used.r?.unit ?? "none",
        }
      : {};
    const columns = reading.columns.map(({ name, number }: Column): Choice => [name, number]);
    const faulty = "error" in reading ? reading.field : undefined;
    for (const name of fields) {
      const control = this.controls[name];
      control.ariaInvalid = String(name === faulty);
      if (name === faulty && !commonFields.includes(name)) this.more.open = true;
      if (!(control instanceof HTMLSelectElement)) continue;
      const chosen = control.value;
      const automatic = chosen === "" && detected[name] ? `${detected[name]} (auto)` : "auto";
      const options = (fixedChoices[name] ?? columns).map(
        ([label, value]: Choice) => new Option(label, JSON.stringify(value)),
      );
      control.replaceChildren(new Option(automatic, ""), ...options);
      control.value = chosen;
      if (control.selectedIndex < 0) control.selectedIndex = 0;
    }
    this.element.hidden = false;
  }
}
