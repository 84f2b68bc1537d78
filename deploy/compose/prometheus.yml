global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [recording.rules.yml, alerts.rules.yml]

scrape_configs:
  - job_name: nortel-exporter
    static_configs:
      - targets: ['exporter:9116']
