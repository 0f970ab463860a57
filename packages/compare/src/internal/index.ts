// The steps of `compare`, for the command and the demo, which show something between them. They are outside the
// compatibility promise.
export { methods, type Progress, type Solution, type Stage, type Verdict } from "@discgeom/solver";
export { type Answer, type Found, findAnswer, findRange, findVerdict, strayNotes } from "../answer";
export { chooseFrame, type Frame } from "../frame";
export { LongList } from "../long-list";
export { isLength, isPlanar, leavesOut, methodNamed } from "../options";
export { footnotes, type Pair, pairFiles, percentileWarnings, rowOf } from "../pair";
export { pointRanges } from "../point-ranges";
export { readSide } from "../read-side";
export { coordinatePairs, toReport } from "../report";
export { bySide, type Side, sides } from "../sides";
export type { Vocabulary } from "../vocabulary";
