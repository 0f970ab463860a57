import { resolve } from "node:path";
import { root } from "../support/workspace";

/** The built checkout under test. */
export const checkout = resolve(process.env.DISCGEOM_CHECKOUT ?? root);
