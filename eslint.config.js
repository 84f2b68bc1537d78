import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import from the others. docs/architecture.md explains the order. */
const layers = {
  input: [],
  snmp: [],
  mib: ['input'],
  profile: ['input', 'mib', 'snmp'],
  config: ['input', 'profile', 'snmp'],
  poll: ['config', 'profile', 'snmp'],
  traps: ['config', 'mib', 'poll', 'profile', 'snmp'],
  output: ['config', 'poll', 'profile', 'traps'],
  http: ['config', 'input', 'output', 'poll', 'profile', 'snmp', 'traps'],
  simulator: ['input', 'mib', 'snmp'],
};

const oneWayImports = Object.entries(layers).map(([folder, allowed]) => {
  const banned = [...Object.keys(layers), 'cli'].filter((other) => other !== folder && !allowed.includes(other));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: folder === 'snmp' ? [] : [{ name: 'net-snmp', message: 'Only src/snmp/ imports net-snmp.' }],
          patterns: [
            {
              regex: `^(\\.\\./)+(${banned.join('|')})/`,
              message: `src/${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
            },
          ],
        },
      ],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'no-restricted-imports': ['error', 'net-snmp'],
    },
  },
  oneWayImports,
);
