name: host_processes
description: Processor time and memory of each process.
mib: HOST-RESOURCES-MIB
# Every process that starts makes new series.
auto: false
tables:
  - table: hrSWRunTable
    labels: { pid: hrSWRunIndex, process: hrSWRunName }
    metrics:
      snmp_host_process_info:
        help: Whether the process is an application, a driver or part of the operating system.
        labels: { process_type: hrSWRunType }
      snmp_host_process_cpu_seconds_total:
        help: Processor time that the process has used.
        type: counter # declared a plain number, in hundredths of a second
        object: hrSWRunPerfCPU
        scale: 0.01
      snmp_host_process_memory_bytes:
        help: Physical memory that the process holds.
        object: hrSWRunPerfMem
        scale: 1024
        min: 0
