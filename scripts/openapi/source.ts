import { join } from 'node:path';
import { PACKAGE_ROOT } from '@pumpselect/settings';
import ts from 'typescript';

export function programOfSource(): ts.Program {
  const read = ts.readConfigFile(join(PACKAGE_ROOT, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const { fileNames, options } = ts.parseJsonConfigFileContent(read.config, ts.sys, PACKAGE_ROOT);
  const program = ts.createProgram(fileNames.filter((name) => name.includes('/apps/api/')).sort(), options);
  // This binds the nodes to their symbols.
  program.getTypeChecker();
  return program;
}

export function ownStatements(program: ts.Program): ts.Statement[] {
  const files = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
  return files.flatMap(({ statements }) => [...statements]);
}

export function declarationOf(program: ts.Program, name: string): ts.Node {
  const found = ownStatements(program).find(
    (node) =>
      (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
      node.name?.text === name,
  );
  if (!found) throw new Error(`No class, interface or type is named ${name}.`);
  return found;
}

/** Each decorator's name, with its first argument where that is a literal. */
export function decoratorsOf(node: ts.HasDecorators): Map<string, string | undefined> {
  const calls = (ts.getDecorators(node) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression);
  return new Map(
    calls.map(({ expression, arguments: [first] }) => [
      expression.getText(),
      first && ts.isLiteralExpression(first) ? first.text : undefined,
    ]),
  );
}

export function commentOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replace(/\s+/g, ' ').trim();
}

export function tagOf(node: ts.Node, name: string): string | undefined {
  return ts.getTextOfJSDocComment(
    ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name)?.comment,
  );
}
