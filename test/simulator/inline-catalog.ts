import type { CatalogSource, IndexPart, MibObject, Syntax } from '../../src/mib/catalog.js';

export type Draft = Omit<MibObject, 'module'>;

/** One module, TEST-MIB. */
export function catalogsOf(...drafts: Draft[]): CatalogSource {
  const module = 'TEST-MIB';
  const objects = new Map(drafts.map((draft) => [draft.name, { module, ...draft }]));
  return { catalog: (name) => (name === module ? { module, objects } : undefined), moduleNames: () => [module] };
}

export const scalar = (name: string, oid: string, syntax: Syntax): Draft => ({ name, oid, kind: 'scalar', syntax });

/** A row and its columns, which are numbered from 1. */
export function table(
  oid: string,
  index: Pick<IndexPart, 'syntax' | 'implied'>[],
  columns: Record<string, Syntax>,
): Draft[] {
  return [
    {
      name: `entry ${oid}`,
      oid,
      kind: 'row',
      index: index.map((part, i) => ({ module: 'TEST-MIB', name: `part${i}`, ...part })),
    },
    ...Object.entries(columns).map(([name, syntax], i): Draft => ({
      name,
      oid: `${oid}.${i + 1}`,
      kind: 'column',
      syntax,
    })),
  ];
}
