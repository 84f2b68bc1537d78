# Adds the exporter to the pods of each workload that is labelled nortel-exporter/inject=true.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: container.yaml
    target:
      kind: Deployment|StatefulSet|DaemonSet
      labelSelector: nortel-exporter/inject=true
