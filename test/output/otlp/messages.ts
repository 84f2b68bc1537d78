import protobuf from 'protobufjs';

// The field numbers of opentelemetry-proto and google.rpc, for a decoder that shares no code with the exporters.
const { root } = protobuf.parse(`syntax = "proto3";
  message AnyValue { oneof value { string stringValue = 1; int64 intValue = 3; double doubleValue = 4; } }
  message KeyValue { string key = 1; AnyValue value = 2; }
  message Resource { repeated KeyValue attributes = 1; }
  message Scope { string name = 1; string version = 2; }
  message Point {
    fixed64 startTimeUnixNano = 2; fixed64 timeUnixNano = 3; repeated KeyValue attributes = 7;
    oneof value { double asDouble = 4; sfixed64 asInt = 6; }
  }
  message Points { repeated Point dataPoints = 1; int32 aggregationTemporality = 2; bool isMonotonic = 3; }
  message Metric { string name = 1; string description = 2; string unit = 3; Points gauge = 5; Points sum = 7; }
  message ScopeMetrics { Scope scope = 1; repeated Metric metrics = 2; }
  message ResourceMetrics { Resource resource = 1; repeated ScopeMetrics scopeMetrics = 2; }
  message metrics { repeated ResourceMetrics resourceMetrics = 1; }
  message LogRecord {
    fixed64 timeUnixNano = 1; int32 severityNumber = 2; string severityText = 3; AnyValue body = 5;
    repeated KeyValue attributes = 6; string eventName = 12;
  }
  message ScopeLogs { Scope scope = 1; repeated LogRecord logRecords = 2; }
  message ResourceLogs { Resource resource = 1; repeated ScopeLogs scopeLogs = 2; }
  message logs { repeated ResourceLogs resourceLogs = 1; }
  message PartialSuccess { int64 rejected = 1; string errorMessage = 2; }
  message Response { PartialSuccess partialSuccess = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
  message RetryInfo { Duration retryDelay = 1; }
  message Any { string typeUrl = 1; bytes value = 2; }
  message Status { int32 code = 1; string message = 2; repeated Any details = 3; }`);

export function encode(name: string, message: object) {
  return Buffer.from(root.lookupType(name).encode(message).finish());
}

export function decode(name: string, bytes: Buffer) {
  const type = root.lookupType(name);
  return type.toObject(type.decode(bytes), { longs: String });
}

const plain = (value) => value.stringValue ?? Number(value.intValue ?? value.doubleValue);
const attributesOf = ({ attributes = [] }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, plain(value)]));
const millis = (nanos = '0') => Number(BigInt(nanos) / 1_000_000n);

export function pointsOf({ resourceMetrics = [] }) {
  return resourceMetrics.flatMap(({ resource: described, scopeMetrics = [] }) => {
    const resource = attributesOf(described);
    return scopeMetrics
      .flatMap(({ metrics }) => metrics)
      .flatMap(({ name, description, unit = '', gauge, sum }) =>
        (gauge ?? sum).dataPoints.map((point) => ({
          resource,
          name,
          description,
          unit,
          kind: gauge ? 'gauge' : sum.isMonotonic ? 'monotonic sum' : 'sum',
          cumulative: sum?.aggregationTemporality === 2,
          attributes: attributesOf(point),
          start: millis(point.startTimeUnixNano),
          time: millis(point.timeUnixNano),
          value: point.asDouble,
        })),
      );
  });
}

export function recordsOf({ resourceLogs = [] }) {
  return resourceLogs.flatMap(({ resource, scopeLogs }) =>
    scopeLogs
      .flatMap(({ logRecords }) => logRecords)
      .map((record) => ({
        resource: attributesOf(resource),
        time: millis(record.timeUnixNano),
        severity: [record.severityNumber, record.severityText],
        eventName: record.eventName,
        body: plain(record.body),
        attributes: attributesOf(record),
      })),
  );
}
