import { join, resolve } from "node:path";
import ts from "typescript";
import { root } from "./workspace";

/**
 * Compiles modules as a user's `tsc --strict` would. `sources` maps paths to code: no such file need exist, but
 * imports resolve from there. Returns a function that lists the errors in a file.
 */
export function compile(sources) {
  const options = {
    strict: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (file) => resolve(file) in sources || fileExists(file);
  host.readFile = (file) => sources[resolve(file)] ?? readFile(file);
  const program = ts.createProgram(Object.keys(sources), options, host);
  return (file) => {
    const source = program.getSourceFile(file);
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map(({ start, messageText }) => {
      const line = source.text.split("\n")[source.getLineAndCharacterOfPosition(start).line];
      return `${line.trim()}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  };
}

/** The code without its types. Every import that is not marked `type` stays. */
export const stripTypes = (code) =>
  ts.transpileModule(code, {
    compilerOptions: {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ES2022,
      verbatimModuleSyntax: true,
    },
  }).outputText;
