name: ipt_buckets
description: Each port's token bucket, with its discards and pause frames.
mib: IPT
discontinuity: iPTSysLastStatisticsReset
tables:
  - table: iPTBucketTable
    stable: true # the index is ifIndex
    labels:
      port: iPTBucketIndex
      port_name: { object: iPTPortName, via: iPTBucketIndex }
    metrics:
      nortel_ipt_bucket_discards_total:
        help: Packets dropped because the port was offered more than its provisioned rate.
        object: iPTBucketDiscards
      nortel_ipt_bucket_pause_frames_total:
        help: Pause frames that the port sent.
        object: iPTPauseFramesTransmitted
      nortel_ipt_bucket_enabled:
        help: 1 if the bucket limits the port's rate.
        object: iPTBucketEnabled
        enum: { 'true': 1, 'false': 0 }
      nortel_ipt_bucket_rate_bytes_per_second:
        help: The sustained rate that the port is allowed.
        object: iPTBucketRate
        scale: 125000 # Mbit/s
      nortel_ipt_bucket_burst_seconds:
        help: How long the port may send at line rate.
        object: iPTBucketSize # a duration in milliseconds, despite its name
        scale: 0.001
      nortel_ipt_bucket_tokens_bytes:
        help: Credit left in the bucket, in whole megabytes' worth.
        object: iPTBucketCurrent
        scale: 1000000 # megabytes, taken to be decimal like the megabits of the rate
