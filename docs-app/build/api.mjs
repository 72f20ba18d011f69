// Reads the API reference out of the addon's published declarations.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { escapeHtml } from './markdown.mjs';

const ADDON = fileURLToPath(new URL('../../addon/', import.meta.url));
const DECLARATIONS = `${ADDON}declarations`;

let program;

function exportOf(source, name) {
  if (!existsSync(DECLARATIONS)) {
    throw new Error('The addon is not built. Run `npm run build:addon`.');
  }
  program ??= ts.createProgram(ts.sys.readDirectory(DECLARATIONS, ['.d.ts']), {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // Only the addon's own members are listed, so Ember's types are not needed.
    noResolve: true,
    lib: ['lib.es5.d.ts'],
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(
    source.replace(`${ADDON}src`, DECLARATIONS).replace(/\.g?ts$/, '.d.ts'),
  );
  if (!file) throw new Error(`${source} has no declarations.`);
  const module = checker.getSymbolAtLocation(file);
  const symbol = name
    ? checker.tryGetMemberInModuleExports(name, module)
    : module;
  if (!symbol) throw new Error(`${source} does not export ${name}.`);
  return { checker, symbol };
}

const oneLine = (node) =>
  node
    .getText()
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/; }/g, ' }');

function signatureOf(node) {
  const { parameters, type } = node;
  const result = type ? oneLine(type) : '';
  if (!parameters || ts.isAccessor(node)) return result;
  return `(${parameters.map(oneLine).join(', ')}) => ${result}`;
}

function isPublic({ name, declarations }) {
  const node = declarations?.[0];
  return (
    node &&
    !name.startsWith('#') &&
    node.getSourceFile().fileName.startsWith(DECLARATIONS) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal') &&
    !(
      ts.getCombinedModifierFlags(node) &
      ts.ModifierFlags.NonPublicAccessibilityModifier
    )
  );
}

function describe(checker, symbol, prefix) {
  const doc = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const node = symbol.declarations[0];
  const name = prefix + symbol.name;
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const nested =
    node.type && ts.isTypeLiteralNode(node.type)
      ? type
          .getProperties()
          .filter((key) => key.getDocumentationComment(checker).length)
      : [];
  return [
    { name, doc, type: nested.length ? 'object' : signatureOf(node) },
    ...nested.flatMap((key) => describe(checker, key, `${name}.`)),
  ];
}

/**
 * The documented members of an export. `path` is an interface or class, with
 * any properties to step into (`Signature.Args`), or `exports` for a whole module.
 * `A - B` leaves out the members that A inherits from the interface B.
 */
export function apiMembers(source, query) {
  const [path, ...omitted] = query.split(' - ');
  const [name, ...steps] = path.split('.');
  const { checker, symbol } = exportOf(source, name === 'exports' ? '' : name);
  let members;
  if (name === 'exports') {
    members = checker
      .getExportsOfModule(symbol)
      .map((it) =>
        it.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(it) : it,
      )
      .filter(({ flags }) => flags & ts.SymbolFlags.Value);
  } else {
    let type = checker.getDeclaredTypeOfSymbol(symbol);
    for (const step of steps) {
      type = checker.getTypeOfSymbol(type.getProperty(step));
    }
    const statics = [...(symbol.exports?.values() ?? [])];
    members = [...type.getProperties(), ...statics];
  }
  return members
    .filter(isPublic)
    .filter(
      ({ declarations }) =>
        !omitted.includes(declarations[0].parent.name?.text),
    )
    .flatMap((member) => {
      const flags = ts.getCombinedModifierFlags(member.declarations[0]);
      const isArgument = steps.at(-1) === 'Args';
      const prefix =
        flags & ts.ModifierFlags.Static
          ? `${symbol.declarations[0].name.text}.`
          : isArgument
            ? '@'
            : '';
      return describe(checker, member, prefix);
    });
}

/** The id of a member's entry, under the heading whose id is `section`. */
export const memberId = (section, name) =>
  `${section}.${name.replace(/[^\w.-]/g, '')}`;

export function renderMembers(members, markdown, section) {
  const rows = members.map(
    ({ name, type, doc }) =>
      `<div id="${memberId(section, name)}"><dt><code class="api-name">${escapeHtml(name)}</code> <code class="api-type">${escapeHtml(type)}</code></dt><dd>${markdown.parse(doc)}</dd></div>`,
  );
  return `<dl class="api">${rows.join('')}</dl>`;
}
