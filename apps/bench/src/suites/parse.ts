import { seededRandom } from "@discgeom/geom-primitives";
import { alignPoints, readPoints } from "@discgeom/point-io";
import Papa from "papaparse";
import { formatMs, table, timed } from "../report";

interface Shape {
  name: string;
  header: string;
  delimiter: string;
  /** The position of the x column. */
  x: number;
  row(random: () => number, index: number): string;
}

const shapes: readonly Shape[] = [
  {
    name: "x, y, r to 3 decimals",
    header: "x,y,r",
    delimiter: ",",
    x: 0,
    row: (random) => [1000 * random(), 1000 * random(), random()].map((value) => value.toFixed(3)).join(),
  },
  {
    name: "x, y, r to 17 digits",
    header: "x,y,r",
    delimiter: ",",
    x: 0,
    row: (random) => `${1000 * random()},${1000 * random()},${random()}`,
  },
  {
    name: "8 columns, quotes, CRLF",
    header: "time,latitude,longitude,depth,mag,place,horizontalError,status\r",
    delimiter: ",",
    x: 2,
    row: (random, index) =>
      `2024-01-01T00:00:00Z,${(35 + random()).toFixed(6)},${(-118 + random()).toFixed(6)},4.4,2.6,"${index % 90} km N of Town, CA",${random().toFixed(2)},reviewed\r`,
  },
];

/**
 * Reading synthetic delimited text against Papa Parse alone, from the same bytes.
 * Arguments: the number of rows, and a word that picks files by name.
 */
export async function run(args: string[]): Promise<void> {
  const count = Number(args[0] ?? 1e6);
  const columns = [
    "File",
    "readPoints",
    "Papa Parse",
    "Ratio",
    "Papa Parse, streamed",
    "Ratio",
    "alignPoints, both sides",
  ];
  const row = table(`Reading ${count} rows (Papa Parse leaves numbers as text)`, columns);
  for (const shape of shapes.filter(({ name }) => name.includes(args[1] ?? ""))) {
    const random = seededRandom(1);
    const lines = Array.from({ length: count }, (_, index) => shape.row(random, index));
    const bytes = new TextEncoder().encode(`${shape.header}\n${lines.splice(0).join("\n")}`);
    const { delimiter } = shape;
    const decode = (): string => new TextDecoder().decode(bytes);

    const ours = await timed(() => readPoints(bytes));
    // Keeping no rows spares the library the cost of holding a million arrays.
    const streamed = await timed(() => {
      const config = { delimiter, chunkSize: 1 << 20, chunk: (): void => {}, complete: (): void => {} };
      Papa.parse<string[]>(decode(), config);
    });
    const aligned = await timed(() => alignPoints(ours.result, ours.result), 1);
    const bare = await timed(() => Papa.parse<string[]>(decode(), { delimiter }).data);
    const { x } = ours.result.discs;
    if (x.length !== count || x.some((value, i) => value !== Number(bare.result[i + 1][shape.x]))) {
      throw new Error(`${shape.name}: the parsers disagree`);
    }
    const against = ({ ms }: { ms: number }): string[] => [formatMs(ms), (ours.ms / ms).toFixed(2)];
    row(shape.name, formatMs(ours.ms), ...against(bare), ...against(streamed), formatMs(aligned.ms));
  }
}
