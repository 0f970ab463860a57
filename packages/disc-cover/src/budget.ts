/** Work that may still be done. A unit is roughly a microsecond, but is counted and never timed. */
export interface Budget {
  /** Nothing new is begun once this is negative. */
  left: number;
  /** How far below 0 it may go to finish what has been begun, since dropping that would waste it. */
  readonly overdraft: number;
}

export function budgetOf(units: number, overdraft = 0): Budget {
  return { left: units, overdraft };
}

export function isOverdrawn({ left, overdraft }: Budget): boolean {
  return left < -overdraft;
}
