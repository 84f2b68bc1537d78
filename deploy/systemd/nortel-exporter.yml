# The exporter notices when this file changes. "nortel-exporter check FILE" validates it.
auths:
  default:
    community: change-me

defaults:
  auth: default

targets:
  # - { name: csg-1, address: 192.0.2.10 }
