# Apart from the rest, because these need the Prometheus Operator.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [service-monitor.yaml, prometheus-rule.yaml]
