import type { AtRule, AtRuleProps, ChildNode, Helpers, Root } from 'postcss';
import { readIfFile } from '../../node/files/read-if-file.js';
import { rebase } from '../../node/project/stylesheets.js';
import { findUses } from './find-uses.js';
import { isAtRule, isImport } from './read-nodes.js';

export type ImportResolver = (
  specifier: string,
  importer: string,
) => string | undefined | Promise<string | undefined>;

interface Import {
  readonly atRule: AtRule;
  readonly file: string;
  readonly sheet: Root;
  /** `'layer(base) print'` */
  readonly conditions: string;
}

const importPattern = /^(?:url\(\s*(['"]?)(.*?)\1\s*\)|(['"])(.*?)\3)\s*(.*)$/is;

/**
 * Tailwind and Lightning CSS read imported files themselves, where no plugin sees them, and Tailwind deletes
 * our at-rules. So the first import that needs us is put in its place here. So are those after it, since an
 * `@import` that follows a rule is void. If one of those is Sass or the like, all stay, for the pass after the bundler's.
 */
export async function inlineImports(root: Root, helpers: Helpers, resolve: ImportResolver): Promise<void> {
  // The imports of Sass and the like, and those that lead to one.
  const blocked = new Set<ChildNode>();
  const read = async (parent: Root, importer: string, above: readonly string[]): Promise<Import[]> => {
    const imports: Import[] = [];
    for (const atRule of parent.nodes.filter(isImport)) {
      const [, , url, , quoted, conditions = ''] = importPattern.exec(atRule.params) ?? [];
      const specifier = url ?? quoted ?? '';
      const file = /^(?:tailwindcss(?:\/|$)|\w\w+:|\/\/|$)/.test(specifier)
        ? undefined
        : await resolve(specifier, importer);
      if (/\.(?:s[ac]ss|less|styl(?:us)?|sss)$/.test(file ?? '')) blocked.add(atRule);
      if (!file || !/\.(?:p|post)?css$/.test(file) || above.includes(file)) continue;
      // A bundler may make a stylesheet up, and give it a path at which there is no file.
      const text = readIfFile(file);
      if (text === undefined) continue;
      helpers.result.messages.push({ type: 'dependency', plugin: 'gridwright', file, parent: importer });
      const sheet = helpers.parse(text, { from: file });
      for (const nested of await read(sheet, file, [...above, file])) inline(nested, file, helpers);
      if (sheet.some((node) => blocked.has(node))) blocked.add(atRule);
      imports.push({ atRule, file, sheet, conditions });
    }
    return imports;
  };

  const from = helpers.result.opts.from?.replace(/\?.*/s, '');
  if (from === undefined) return;
  const imports = await read(root, from, [from]);
  const first = imports.findIndex(({ sheet }) => findUses(sheet));
  const start = imports[first]?.atRule;
  if (!start || root.nodes.slice(root.index(start)).some((node) => blocked.has(node))) return;
  for (const found of imports.slice(first)) inline(found, from, helpers);
  const remote = /^(?:url\(\s*)?['"]?(?:https?:|data:|\/\/)/i;
  putFirst(
    root,
    root.nodes.filter((node) => isImport(node) && remote.test(node.params)),
  );
}

/** Puts imports at the top of a stylesheet, after what may come before them: `@charset` and `@layer a, b;`. */
export function putFirst(root: Root, imports: (ChildNode | AtRuleProps)[]): void {
  const end = root.nodes.findIndex((node) => !mayPrecedeImports(node));
  const head = end < 0 ? [...root.nodes] : root.nodes.slice(0, end);
  root.prepend(...imports);
  root.prepend(head);
}

function mayPrecedeImports(node: ChildNode): boolean {
  return node.type === 'comment' || (isAtRule(node, /^(?:charset|layer)$/i) && !node.nodes);
}

function inline({ atRule, file, sheet, conditions }: Import, importer: string, helpers: Helpers): void {
  const move = (path: string): string => rebase(path, file, importer);
  sheet.walk((node) => {
    const before = `${node.type === 'decl' ? node.value : node.type === 'atrule' && node.params}`;
    let after = before;
    if (node.type === 'decl') node.value = after = moveUrls(before, move);
    if (node.type === 'atrule' && /^(?:import|source|plugin|config|reference)$/.test(node.name)) {
      node.params = after = before.replace(/(?<=^(?:not )?(['"])|\b(?:source|url)\((['"]))[^'"]+/g, move);
    }
    // Other plugins take a node's source as the start of its paths.
    if (after !== before && atRule.source) node.source = atRule.source;
  });

  const [, layer, name = '', supports, media = ''] =
    /^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?\s*(.*)$/is.exec(conditions) ?? [];
  let nodes: ChildNode[] = sheet.nodes.filter((node) => !isAtRule(node, /^charset$/i));
  const wrap = (kind: string, params: string): void => {
    nodes = [new helpers.AtRule({ name: kind, params, nodes: [] }).append(nodes)];
  };
  if (layer) wrap('layer', name);
  if (supports) wrap('supports', supports);
  if (media) wrap('media', media);
  atRule.replaceWith(nodes);
}

function moveUrls(value: string, move: (path: string) => string): string {
  return value.replace(
    /\burl\(\s*(?:(['"])(.*?)\1|([^\s'")]+))\s*\)|(['"])(.*?)\4/gi,
    (written, _quote, quoted?: string, bare?: string, _mark?: string, text?: string) => {
      // Any other string is text, except in `image-set()`.
      const path = quoted ?? bare ?? (value.includes('image-set(') ? text : undefined);
      return path && move(path) !== path ? `url(${JSON.stringify(move(path))})` : written;
    },
  );
}
