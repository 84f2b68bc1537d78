import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readProjectFile } from '../scripts/generated-file.js';
import { SCHEMAS } from '../scripts/schemas.js';
import { BUILT_IN_PROFILES, profileFiles } from '../src/profile/load.js';

const ajv = new Ajv({ allowUnionTypes: true, strictTypes: true });
const [config, profile, web] = Object.values(SCHEMAS).map((schema) => {
  const validate = ajv.compile(schema);
  return (yaml: string) => (validate(parse(yaml, { merge: true })) ? '' : ajv.errorsText(validate.errors));
});

describe('the JSON Schemas', () => {
  it.each(Object.entries(SCHEMAS))('%s is what "npm run schemas" writes', (file, schema) => {
    expect(JSON.parse(readProjectFile(file))).toEqual(schema);
  });

  it('accept every built-in profile', () => {
    const files = profileFiles(BUILT_IN_PROFILES);
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) expect(profile(readFileSync(file, 'utf8')), file).toBe('');
  });

  it('accept what operators write', () => {
    const text = `
      auths: { old: { version: 1, community: 1234 }, new: { version: 2c, community_file: community } }
      defaults: { profiles: auto, interval: 60s, label_refresh: 0 }
      targets: [192.0.2.11, { address: 192.0.2.10, labels: { rack: 12 } }]
      traps: { listen: ":1162" }
      otlp: { endpoint: "http://localhost:4318", protocol: http/protobuf }
      probe: { allow: [192.0.2.0/24] }`;
    expect(config(text)).toBe('');
    expect(config(readProjectFile('deploy/systemd/nortel-exporter.yml'))).toBe('');
    expect(web('tls_server_config: { cert_file: a, key_file: b, min_version: TLS13 }')).toBe('');
  });

  it('find a misspelt key, a missing one and a wrong keyword', () => {
    expect(config('defaults: { intreval: 5s }')).toContain('additional properties');
    expect(config('targets: [{ name: a }]')).toContain("required property 'address'");
    expect(profile('{ name: a, mib: A, tables: [{ table: t, metrics: { a: { type: gage } } }] }')).toContain(
      'allowed values',
    );
    expect(web('basic_auth_users: { alice: plain }')).toContain('pattern');
  });
});
