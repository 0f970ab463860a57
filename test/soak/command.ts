import { parseArgs } from "node:util";
import { families } from "./families";
import { product, SEEDS, soak } from "./soak";

const USAGE = `Usage: pnpm soak [--seconds 60] [--seed 0..${SEEDS - 1}] [--family ${Object.keys(families).join("|")}] [--case number]`;

async function readArguments(args) {
  const text = { type: "string" };
  const { values } = parseArgs({ args, options: { seconds: text, seed: text, family: text, case: text } });
  const seconds = Number(values.seconds ?? 60);
  const seed = Number(values.seed ?? Math.floor(SEEDS * Math.random()));
  const first = Number(values.case ?? 0);
  const isBelow = (value, end) => Number.isInteger(value) && value >= 0 && value < end;
  if (!(seconds > 0)) throw new Error(`--seconds is ${values.seconds}`);
  if (!isBelow(seed, SEEDS)) throw new Error(`--seed is ${values.seed}`);
  if (!isBelow(first, 2 ** 32)) throw new Error(`--case is ${values.case}`);
  const names = Object.keys(families).filter((name) => name === (values.family ?? name));
  if (names.length === 0) throw new Error(`--family is ${values.family}`);
  return { names, seed, seconds, first, count: values.case === undefined ? Infinity : 1 };
}

/** Runs the soak command. Its exit code is 0 if all claims held, 1 if one did not, and 2 for bad arguments. */
export async function command(args, print, subject = product) {
  const plan = await readArguments(args).catch((error) => void print(`${error.message}\n${USAGE}`));
  if (!plan) return 2;
  print(`Soaking ${plan.names.join(", ")} with seed ${plan.seed}`);
  const { cases, open, failure } = await soak(plan, subject);
  if (!failure) {
    print(`${cases} cases, no false claim. ${open} had a bound or verdict left open despite a search.`);
    return 0;
  }
  const { name, index, problem, error } = failure;
  print(`Case ${index} of ${name} failed: ${error.stack}\nInput: ${JSON.stringify(problem)}`);
  print(`Repeat it: pnpm soak --family ${name} --seed ${plan.seed} --case ${index}`);
  return 1;
}
