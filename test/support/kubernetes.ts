import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAllDocuments } from 'yaml';
import { startProcess } from './cli.js';

export async function kustomize(folder: string) {
  const { code, stdout, stderr } = await startProcess('kubectl', ['kustomize', folder]).finished;
  if (code !== 0 || stderr) throw new Error(`kubectl kustomize ${folder}: ${stderr}`);
  return parseAllDocuments(stdout).map((document) => document.toJS());
}

/**
 * Throws unless the resource fits its schema. The schemas allow any extra key, but their validators read each key that
 * they know, so one that is never read is unknown.
 */
export async function validateResource(resource: { apiVersion: string; kind: string }) {
  const { apiVersion, kind } = resource;
  const library = apiVersion.startsWith('monitoring.') ? '@kubernetes-models/prometheus-operator' : 'kubernetes-models';
  const { [kind]: Model } = await import(/* @vite-ignore */ `${library}/${apiVersion}/${kind}`);
  const unread = new Set<string>();
  const watched = (value: unknown, path: string): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item, i) => watched(item, `${path}[${i}]`));
    const entries = Object.entries(value).map(([key, inner]) => {
      unread.add(`${path}.${key}`);
      return [key, watched(inner, `${path}.${key}`)];
    });
    const get = (target: object, key: string | symbol) => (unread.delete(`${path}.${String(key)}`), target[key]);
    return new Proxy(Object.fromEntries(entries), { get });
  };
  Model.prototype.validate.call(watched(resource, kind));
  // The Operator has this key, but the models that know it need Node 22. promtool checks its value.
  for (const path of unread) if (/^PrometheusRule\..*\.rules\[\d+\]\.keep_firing_for$/.test(path)) unread.delete(path);
  if (unread.size > 0) throw new Error(`unknown keys: ${[...unread].join(', ')}`);
}

/** Lays out files as the kubelet does a ConfigMap or a Secret: behind links, by way of a hidden folder. */
export function mountVolume(folder: string, files: Record<string, string | Buffer>) {
  mkdirSync(join(folder, '..first'), { recursive: true });
  symlinkSync('..first', join(folder, '..data'));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, '..first', name), content);
    symlinkSync(join('..data', name), join(folder, name));
  }
}
