import { limits } from "../limits";
import type { Reading } from "../reading";
import { countLineFeeds } from "../text/lines";
import { quote } from "../wording";

/** Refuses text that would nest too deep or fill the heap, before the parser builds anything. */
function checkShape(text: string, firstLine: number, reading: Reading): void {
  let [depth, values] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      for (at++; at < text.length && text.charCodeAt(at) !== 34; at++) if (text.charCodeAt(at) === 92) at++;
    } else if (code === 44) values++;
    else if (code === 93 || code === 125) depth--;
    else if (code === 91 || code === 123) {
      values++;
      if (++depth > limits.nesting) {
        const row = firstLine + countLineFeeds(text, at);
        throw reading.error("TOO_LARGE", `nested deeper than the limit of ${limits.nesting} levels`, { row });
      }
    }
  }
  if (values > limits.jsonValues) {
    const message = `more than the limit of ${limits.jsonValues} values in one JSON document; use JSON Lines or CSV`;
    throw reading.error("TOO_LARGE", message);
  }
}

/** Respells as JSON the bare `NaN` and `Infinity` that Python writes. The first is a missing value. */
function withoutPythonNumbers(text: string): string {
  let inString = false;
  return text.replace(/\\.|"|-?\bNaN\b|\bInfinity\b/g, (token) => {
    if (token === '"') inString = !inString;
    if (inString || token.length < 3) return token;
    return token === "Infinity" ? "1e999" : "null";
  });
}

/** Where parsing fails. Engines word their errors differently, and some give no position. */
function faultPosition(text: string, message: string): number | undefined {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  if (/end of (JSON|data)|EOF/i.test(message)) return text.trimEnd().length;
  const excerpt = /^Unexpected token '(.)', (\.\.\.)?"(.*)"(\.\.\.)? is not/s.exec(message);
  const start = excerpt ? text.indexOf(excerpt[3]) : -1;
  if (!excerpt || start < 0) return undefined;
  // V8 shows ten characters on either side of the token, or all of a short text.
  return start + (excerpt[2] ? 10 : excerpt[3].lastIndexOf(excerpt[1], excerpt[4] ? 10 : undefined));
}

/** Parses JSON that begins at a line of the file. */
export function parseJson(text: string, firstLine: number, reading: Reading): unknown {
  checkShape(text, firstLine, reading);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const respelled = /NaN|Infinity/.test(text) ? withoutPythonNumbers(text) : text;
    if (respelled !== text) return parseJson(respelled, firstLine, reading);
    let at = faultPosition(text, error.message) ?? (text.includes("\n") ? undefined : 0);
    if (at === undefined) throw reading.error("MALFORMED", `not valid JSON: ${quote(error.message)}`);
    const cutShort = text.slice(at).trim() === "";
    at -= /[a-z/`-]*$/i.exec(text.slice(Math.max(0, at - 10), at))?.[0].length ?? 0;
    const value = text.slice(at, at + 30).split("\n")[0];
    const before = text.slice(Math.max(0, at - 200), at).trimEnd();
    let cause = `at ${quote(value)}`;
    if (cutShort) cause = "because it ends too soon";
    else if (/^[\]}]/.test(value) && before.endsWith(",")) cause += ": a comma follows the last item";
    else if (/^(\/[/*]|#)/.test(value)) cause += ": JSON has no comments";
    else if (value.startsWith("```")) cause += ": remove the code fence";
    else if (/[\x80-\x9f]/.test(value)) cause += `: if it is not UTF-8, give ${reading.label("encoding")}`;
    const row = firstLine + countLineFeeds(text, at);
    throw reading.error("MALFORMED", `not valid JSON ${cause}`, { row, value });
  }
}
