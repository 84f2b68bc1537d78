// Wraps the Prometheus rule files for the Prometheus Operator: npm run prometheus-rule
import { parse, stringify } from 'yaml';
import { isMain, readProjectFile, writeFormatted } from './generated-file.js';

export const RULE_FILES = ['deploy/prometheus/recording.rules.yml', 'deploy/prometheus/alerts.rules.yml'];
export const MANIFEST = 'deploy/kubernetes/monitoring/prometheus-rule.yaml';

export function prometheusRule(): object {
  const groups = RULE_FILES.flatMap(
    (file) => (parse(readProjectFile(file), { merge: true }) as { groups: object[] }).groups,
  );
  return {
    apiVersion: 'monitoring.coreos.com/v1',
    kind: 'PrometheusRule',
    metadata: { name: 'nortel-exporter', labels: { 'app.kubernetes.io/name': 'nortel-exporter' } },
    spec: { groups },
  };
}

if (isMain(import.meta.url)) {
  // Kubernetes reads YAML 1.1, in which an unquoted "on" or "no" is not text.
  const yaml = stringify(prometheusRule(), { version: '1.1', aliasDuplicateObjects: false, lineWidth: 0 });
  await writeFormatted(
    MANIFEST,
    `# Written by "npm run prometheus-rule" from deploy/prometheus/. Edit the rules there.\n${yaml}`,
  );
}
