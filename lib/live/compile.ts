import ts from "typescript";
import { type Parameter, rewriteValues } from "../notebook/parameters.js";
import type { ReportCell } from "../notebook/render-notebook.js";
import { analyseCell, type CellNames } from "./analyse-cell.js";
import { BROWSER_MODULES, type CompiledCell, PARAMETERS, type Program } from "./program.js";

const NODE_GLOBALS = ["process", "require", "Buffer", "__dirname", "__filename", "fetch"];

function toJavaScript(source: string): ts.SourceFile {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    verbatimModuleSyntax: true,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(`export {};\n${source}`, { compilerOptions });
  return ts.createSourceFile("cell.js", outputText, ts.ScriptTarget.ES2022, true);
}

function importAsConst({ importClause, moduleSpecifier }: ts.ImportDeclaration): string {
  const bindings = importClause?.namedBindings;
  const module = `$require(${moduleSpecifier.getText()})`;
  if (!bindings) return "";
  if (ts.isNamespaceImport(bindings)) return `const ${bindings.name.text} = ${module};`;
  return `const { ${bindings.elements.map(({ name, propertyName }) => `${(propertyName ?? name).text}: ${name.text}`)} } = ${module};`;
}

/** As in tslab, cells share one scope, and the value of a closing expression is printed. */
function functionBody(file: ts.SourceFile, { declared }: CellNames): string {
  const statements = file.statements.filter(
    (statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement),
  );
  const body = statements.map((statement, i) =>
    i === statements.length - 1 && ts.isExpressionStatement(statement)
      ? `{ const $last = (${statement.expression.getText()}); if ($last != null) console.log($last); }`
      : statement.getText().replace(/^export /, ""),
  );
  const exposed = [...declared].map(([name, { variable }]) =>
    variable ? `get ${name}() { return ${name}; }, set ${name}($value) { ${name} = $value; }` : name,
  );
  const imports = file.statements.filter(ts.isImportDeclaration).map(importAsConst);
  return `with ($scope) return (async () => { "use strict";\n${[...imports, ...body].join("\n")}\nreturn { ${exposed} }; })();`;
}

/** What a cell uses that a browser lacks, if anything. */
function needOfNode(file: ts.SourceFile, isGlobal: (name: string) => boolean): string | undefined {
  const modules = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1));
  const foreign = modules.find((module) => !BROWSER_MODULES.some((known) => known === module));
  if (foreign) return `imports "${foreign}"`;
  const global = NODE_GLOBALS.find(isGlobal) ?? (/\bimport\(/.test(file.text) ? "import()" : undefined);
  return global && `uses ${global}`;
}

/** The cells that an edit can reach, and those whose values they need. The others' saved outputs will do. */
function neededForEdits(cells: readonly (CompiledCell & { declares: string[] })[]): CompiledCell[] {
  const affected = new Set([PARAMETERS]);
  const wanted = new Set<string>();
  const isAffected = ({ uses }: CompiledCell): boolean => uses.some((name) => affected.has(name));
  for (const cell of cells) if (isAffected(cell)) for (const name of cell.declares) affected.add(name);
  const needed: CompiledCell[] = [];
  for (const { declares, ...cell } of cells.toReversed()) {
    if (!isAffected(cell) && !declares.some((name) => wanted.has(name))) continue;
    for (const name of cell.uses) wanted.add(name);
    needed.unshift(cell);
  }
  return needed;
}

/** Compiles the notebook's own cells for the browser, or says why they cannot run there. */
export function compileNotebook(
  cells: readonly ReportCell[],
  parameters: readonly Parameter[],
): Program | { reason: string } {
  const known = new Map<string, { carriesState: boolean }>([[PARAMETERS, { carriesState: false }]]);
  const compiled: (CompiledCell & { declares: string[] })[] = [];
  let stateful = false;
  for (const [index, { type, source }] of cells.entries()) {
    if (type === "markdown") continue;
    const file = toJavaScript(
      type === "parameters" ? rewriteValues(source, parameters, ({ name }) => `${PARAMETERS}.${name}`) : source,
    );
    const names = analyseCell(file);
    const outer = [...names.mentioned].filter((name) => !names.declared.has(name));
    const need = needOfNode(file, (name) => outer.includes(name) && !known.has(name));
    if (need) return { reason: `its notebook needs Node: cell ${index + 1} ${need}` };
    const uses = outer.filter((name) => known.has(name));
    stateful ||= uses.some((name) => names.changed.has(name) || known.get(name)?.carriesState);
    for (const [name, { variable, imported }] of names.declared) {
      // A function can keep changing a variable or a generator of its cell long after the cell has run.
      stateful ||= variable || (known.has(name) && !imported);
      known.set(name, { carriesState: names.stateCarriers.has(name) });
    }
    compiled.push({ index, code: functionBody(file, names), uses, declares: [...names.declared.keys()] });
  }
  return { cells: stateful ? compiled : neededForEdits(compiled), stateful };
}
