# What each way of running the exporter needs beside its pods.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [service.yaml]
configMapGenerator:
  - name: nortel-exporter
    files: [config.yml]
secretGenerator:
  - name: nortel-exporter
    literals: [community=change-me]
generatorOptions:
  # The exporter reloads in place. A new name would restart it, and its counters with it.
  disableNameSuffixHash: true
