import { vi } from "vitest";

// For mutation testing: a property tries few cases, and a failure is not shrunk, which could look like a hang.
// The limit is a count and not a time, so that a busy machine cannot change which mutants are caught.
vi.mock("fast-check", async (importOriginal) => {
  const { default: fc } = await importOriginal();
  const assert = (property, options) => fc.assert(property, { ...options, numRuns: 100, endOnFailure: true });
  return { default: { ...fc, assert } };
});
