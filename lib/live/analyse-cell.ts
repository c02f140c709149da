import ts from "typescript";

export interface CellNames {
  /** Declared at the top level, with whether each can be assigned again. */
  declared: Map<string, { variable: boolean; imported: boolean }>;
  mentioned: Set<string>;
  /** Names whose value, or something inside it, the cell changes. */
  changed: Set<string>;
  /** Declared names that hold a random generator, or a function that changes something of this cell's. */
  stateCarriers: Set<string>;
}

const MUTATING_METHODS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear|next)$/;

function bindingNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? bindingNames(element.name) : []));
}

function declaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => bindingNames(name));
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return statement.name ? [statement.name.text] : [];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const bindings = clause?.namedBindings;
  const named = !bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements;
  return [clause, ...named].flatMap((node) => (node?.name ? [node.name.text] : []));
}

/** The variable at the root of `a.b[c]`. */
function rootName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return rootName(node.expression);
  return ts.isIdentifier(node) ? node.text : undefined;
}

/** What this node changes in place, if anything. */
function mutationTarget(node: ts.Node): ts.Node | undefined {
  const { SyntaxKind } = ts;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken
      ? node.operand
      : undefined;
  }
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  if (node.expression.getText() === "Object.assign") return node.arguments[0];
  const inPlace = node.arguments.some((argument) => /\binplace\b/.test(argument.getText()));
  return inPlace || MUTATING_METHODS.test(node.expression.name.text) ? node.expression.expression : undefined;
}

/** Which names a cell of JavaScript declares, reads and changes. It errs towards too many, which only costs time. */
export function analyseCell(file: ts.SourceFile): CellNames {
  const names: CellNames = { declared: new Map(), mentioned: new Set(), changed: new Set(), stateCarriers: new Set() };
  for (const statement of file.statements) {
    const variable = ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const);
    for (const name of declaredBy(statement))
      names.declared.set(name, { variable, imported: ts.isImportDeclaration(statement) });
  }
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) return;
    const { parent } = node;
    const isKey =
      parent && (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node;
    if (ts.isIdentifier(node) && !isKey) names.mentioned.add(node.text);
    const target = mutationTarget(node);
    const changed = target && rootName(target);
    if (changed) names.changed.add(changed);
    ts.forEachChild(node, visit);
  };
  visit(file);
  // A function that mentions a carrier, or changes what its cell declared, is a carrier too.
  const keepsState = (node: ts.Node): boolean => {
    const target = mutationTarget(node);
    if (target && names.declared.has(rootName(target) ?? "")) return true;
    return ts.isIdentifier(node) ? names.stateCarriers.has(node.text) : Boolean(ts.forEachChild(node, keepsState));
  };
  for (const node of file.statements.flatMap((one): ts.Node[] =>
    ts.isVariableStatement(one) ? [...one.declarationList.declarations] : [one],
  )) {
    if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node)) continue;
    const value = ts.isVariableDeclaration(node) ? node.initializer : node;
    const isCarrier = value && (ts.isFunctionLike(value) ? keepsState(value) : /^seededRandom\(/.test(value.getText()));
    if (isCarrier && node.name) names.stateCarriers.add(node.name.getText());
  }
  return names;
}
