const MiB: number = 2 ** 20;

/** What a file may hold. Each is far above real exports, and keeps a faulty file from exhausting memory. */
export const limits = {
  bytes: 4096 * MiB,
  /** Past this size, packed data that has grown more than `growth` times is refused without reading on. */
  growthBytes: 128 * MiB,
  growth: 200,
  /** A zip archive lists its files at its end, so it is held in memory, packed. */
  archiveBytes: 1024 * MiB,
  archiveEntries: 50_000,
  /** How many tables of an archive or workbook are opened to find the one with points. */
  tables: 100,
  cellStyles: 1_000_000,
  sheetRows: 1_048_576,
  /** A JSON document is parsed whole, unlike the other formats. */
  jsonLength: 256 * MiB,
  jsonValues: 30_000_000,
  lineLength: 16 * MiB,
  lines: 100_000_000,
  /** Blank lines and comments in a row. A spreadsheet pads a table with a million at most. */
  idleLines: 5_000_000,
  points: 50_000_000,
  columns: 20_000,
  /** Columns of records are all kept until the choice among them can be made. */
  candidateColumns: 32,
  nesting: 64,
} as const;

export const mebibytes = (bytes: number): string => `${bytes / MiB} MiB`;
